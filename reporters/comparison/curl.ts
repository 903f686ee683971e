// A request as one line for a POSIX shell. The line is printable ASCII, so every report can show it unaltered.
import { type Comparison, PADDING, type ProbeRequest, sentName } from "./model";

const PLACEHOLDER = "VALUE";
/** `##` may start a command in a CI log, where it would be broken up. */
const NEEDS_PRINTF = /[^ -~]|##/;
/** curl would cut a URL at any other character, escape it or refuse it. */
const SURVIVES_IN_URL = /^\/[!"$-~]*$/;
/** No client sends a header of another name, and curl would read a file for one that starts with `@`. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const EXPECTS_BODY = ["POST", "PUT", "PATCH"];
const ESCAPES: Record<string, string> = { "\r": "\\r", "\n": "\\n", "\t": "\\t", "\\": "\\\\" };

function printf(text: string, encoding: BufferEncoding): string {
  const bytes = Buffer.from(text, encoding).toString("latin1");
  const spell = (byte: string): string => ESCAPES[byte] ?? `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf %b '${bytes.replace(/[^ -~]|['\\!#]/g, spell)}'`;
}

/** Node writes the head of a request as Latin-1. */
function word(text: string): string {
  if (NEEDS_PRINTF.test(text)) return `"$(${printf(text, "latin1")})"`;
  return /^[A-Z]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The commands that print a body which can't be an argument. */
function pipeOf({ body = "", padding }: ProbeRequest): string | undefined {
  const at = body.indexOf(PADDING);
  if (padding === undefined || at < 0) return NEEDS_PRINTF.test(body) ? printf(body, "utf8") : undefined;
  const [before, after] = [body.slice(0, at), body.slice(at + PADDING.length)].map((text) => printf(text, "utf8"));
  return `{ ${before}; printf %${padding}s '' | tr ' ' x; ${after}; }`;
}

function methodFlags({ method, body }: ProbeRequest): string[] {
  if (body) return method === "POST" ? ["-i"] : ["-i", "-X", word(method)];
  if (method === "HEAD") return ["-I"];
  return method === "GET" ? ["-i"] : ["-i", "-X", word(method)];
}

function headerLines({ method, headers, body, padding }: ProbeRequest, givenHeaders: string[]): string[] {
  const given = givenHeaders.map((name) => [name.toLowerCase(), PLACEHOLDER] as const);
  const all = new Map([...given, ...Object.entries(headers)]);
  if (headers.cookie && given.some(([name]) => name === "cookie"))
    all.set("cookie", `${headers.cookie}; ${PLACEHOLDER}`);
  // To curl, `name;` is a header without a value, and `name:` drops one that it would add by itself.
  const unlessSet = (name: string, value = ""): string[] => (all.has(name) ? [] : [`${name}:${value}`]);
  return [
    ...[...all]
      .filter(([name]) => HEADER_NAME.test(name))
      .map(([name, value]) => (value.trim() ? `${sentName(name)}: ${value}` : `${sentName(name)};`)),
    ...(body ? unlessSet("content-type") : []),
    ...(body === "" || (!body && EXPECTS_BODY.includes(method)) ? unlessSet("content-length", " 0") : []),
    ...(padding ? unlessSet("expect") : []),
  ];
}

function addressOf(target: string, url: string): string[] {
  const { origin, pathname } = new URL(url);
  const path = pathname.replace(/\/+$/, "") + target;
  return SURVIVES_IN_URL.test(path) ? [word(origin + path)] : ["--request-target", word(path), word(origin)];
}

/** Repeats a request against NEW. */
export function curlLine(request: ProbeRequest, comparison: Pick<Comparison, "new" | "givenHeaders">): string {
  const pipe = pipeOf(request);
  const data = pipe ? ["--data-binary", "@-"] : request.body ? ["--data-raw", word(request.body)] : [];
  return [
    ...(pipe ? [pipe, "|"] : []),
    "curl -g --path-as-is",
    ...methodFlags(request),
    ...addressOf(request.target, comparison.new.url),
    ...headerLines(request, comparison.givenHeaders).flatMap((line) => ["-H", word(line)]),
    ...data,
  ].join(" ");
}

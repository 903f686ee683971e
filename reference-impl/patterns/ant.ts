import { decodeText } from "../http/charsets";
import { withoutMatrixParameters } from "../http/paths";
import { parseSegment, type Segment, type Variables } from "./segment";
import type { Path, Pattern, PatternSwitches, Syntax } from "./syntax";

interface AntPattern extends Pattern {
  variables: number;
  wildcards: number;
  catchAlls: number;
  /** With each variable counted as one character. */
  length: number;
}

/** The whole path is decoded before it is split. Latin-1 is the Servlet API's default encoding. */
function read(path: string, charset = "latin1"): Path {
  const key = withoutMatrixParameters(path)
    .replace(/(%[\da-f]{2})+/gi, (escapes) => decodeText(Buffer.from(escapes.replaceAll("%", ""), "hex"), charset))
    .replace(/\/+/g, "/");
  return { key, segments: key.split("/").filter(Boolean) };
}

/** On a mismatch only the latest `**` has to take one more value, so this never backtracks further. */
function matchAll(segments: Segment[], values: string[], variables: Variables): boolean {
  let next = 0;
  let retry: { next: number; value: number } | undefined;
  for (let value = 0; value < values.length; ) {
    const segment = segments[next];
    if (segment?.text === "**") {
      retry = { next: ++next, value };
    } else if (segment?.matches(String(values[value]), variables)) {
      next++;
      value++;
    } else if (retry) {
      next = retry.next;
      value = ++retry.value;
    } else {
      return false;
    }
  }
  return segments.slice(next).every(({ text }) => text === "**");
}

function parse(text: string, { matchesTrailingSlash }: PatternSwitches): AntPattern {
  const segments = text.split("/").filter(Boolean).map(parseSegment);
  const firstCatchAll = segments.findIndex((segment) => segment.text === "**");
  const last = segments.at(-1)?.text;
  const ignoresEnd = matchesTrailingSlash ? firstCatchAll >= 0 : last === "**";
  const mayEndEmpty = last === "*" && firstCatchAll < 0;

  const match = ({ key: path, segments: values }: Path): Variables | undefined => {
    const variables: Variables = new Map();
    if (mayEndEmpty && path.endsWith("/") && matchAll(segments.slice(0, -1), values, variables)) return variables;
    const sameEnd = ignoresEnd || text.endsWith("/") === path.endsWith("/");
    return sameEnd && matchAll(segments, values, variables) ? variables : undefined;
  };

  // Braces and stars are counted wherever they stand, even in a regular expression.
  const count = (sign: RegExp): number => text.match(sign)?.length ?? 0;
  const catchAlls = count(/\*\*/g);
  return {
    text,
    literal: !/[*?{]/.test(text),
    anchored: firstCatchAll < 0 ? segments : segments.slice(0, firstCatchAll),
    flaw: text.includes("{*") ? "An Ant pattern can't capture the rest of a path. Use parsed patterns." : undefined,
    match,
    variables: count(/\{/g),
    wildcards: count(/\*/g) - 2 * catchAlls - Number(text.endsWith(".*")),
    catchAlls,
    length: text.replace(/\{[^/]+?\}/g, "#").length,
  };
}

const looseness = ({ variables, wildcards, catchAlls }: AntPattern): number => variables + wildcards + 2 * catchAlls;
const isPrefix = ({ text }: AntPattern): boolean => text.endsWith("/**");

function compare(one: AntPattern, other: AntPattern, path: Path): number {
  const lastIf = (test: (pattern: AntPattern, rival: AntPattern) => boolean): number =>
    Number(test(one, other)) - Number(test(other, one));
  const longerFirst = other.length - one.length;
  const decided = lastIf(({ text }) => text === "/**") || lastIf(({ text }) => text !== path.key);
  if (decided || (isPrefix(one) && isPrefix(other))) return decided || longerFirst;
  return (
    lastIf((pattern, rival) => isPrefix(pattern) && rival.catchAlls === 0) ||
    looseness(one) - looseness(other) ||
    longerFirst ||
    one.wildcards - other.wildcards
  );
}

/** Spring's AntPathMatcher: `**` may stand anywhere, and almost nothing is malformed. */
export const antSyntax = (switches: PatternSwitches): Syntax => ({
  parse: (text) => parse(text, switches),
  read,
  compare,
  arrange: (texts) => texts,
  looksUpBarePrefix: true,
  secondChoice: ({ text }) =>
    switches.matchesTrailingSlash && !text.endsWith("/") ? parse(`${text}/`, switches) : undefined,
});

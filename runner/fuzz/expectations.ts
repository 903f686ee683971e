import type { Exchange, HttpResponse, TraceEvent } from "../../protocol";
import { headerLines, headerValue, sameMeaning } from "../../steps/http/header-meaning";
import { CALL_COLUMNS, isNote, spell } from "../../steps/vocabulary/then-trace";
import { leavesOf, objectIn } from "./json-members";
import { quote, quoteAll, type Statement, step, type Topic } from "./statements";

// What one implementation did, as the Then steps that demand the same of another.

const HEADERS = [
  ...["Allow", "Accept", "Accept-Patch", "Location", "ETag", "Last-Modified", "Cache-Control", "Vary", "X-Mark"],
  ...["Content-Disposition", "Content-Range", "Accept-Ranges"],
  ...["Allow-Origin", "Allow-Methods", "Allow-Headers", "Allow-Credentials", "Expose-Headers", "Max-Age"].map(
    (name) => `Access-Control-${name}`,
  ),
];
const CONTENT_HEADERS = ["Content-Type", "Content-Language"];

/** Generated scripts write only `[words]`. Any other body is a page of the container's, or the framework's own words. */
const SCRIPTED_BODY = /^(\[[^\]\\]+\])*$/;
/** Or else they return this one member as data. */
const SCRIPTED_DATA = /^\{"name":"([^"\\]*)"\}$/;
/** The cookies that scripts set. A session's has a name and attributes of the container's choosing. */
const SCRIPTED_COOKIE = /^[a-z]+=/;
/** Beside Max-Age it means nothing, and it would make a finding depend on the clock. */
const EXPIRES = /; Expires=[^;]*/i;
/** What an entry of a step can hold as it is. */
const PLAIN_TEXT = /^[\w.:+[\]-]+( [\w\]]+)*$/;
/** Either may be an implementation's default. A body that is in another than it says still reads differently. */
const DEFAULT_CHARSET = /charset=(utf-8|iso-8859-1)/i;

/** The tasks of generated cases have this name. Their calls race with those of the dispatch that started them. */
export const TASK = "work";

/** Whether a header's lines can be written as one text does not hang on the request's own URL. */
const ANY_URL = new URL("http://localhost/");

const then = (text: string): Statement => step("Then", text);
const about = (topic: Topic, statement: Statement): Statement => ({ ...statement, topic });
const canBeQuoted = (text: string): boolean => !/[\\\p{Cc}\u2028\u2029]/u.test(text);

function expectHeader(response: HttpResponse, name: string): Statement[] {
  const value = headerValue(response, name);
  if (value === undefined) return [then(`the header "${name}" is absent`)];
  const statesCharset = value.includes("charset=") && !DEFAULT_CHARSET.test(value);
  const meaningful = name === "Content-Type" && !statesCharset ? value.replace(/;.*/, "") : value;
  const lines = headerLines(response, name);
  if (!sameMeaning(name, [meaningful], lines, ANY_URL))
    return lines.every(canBeQuoted) ? [then(`the header "${name}" includes ${quoteAll(lines)}`)] : [];
  return canBeQuoted(meaningful) ? [then(`the header "${name}" is ${quote(meaningful)}`)] : [];
}

/** Whether the session's cookie is there shows in the client's next request. */
function expectCookies(response: HttpResponse): Statement[] {
  const lines = headerLines(response, "Set-Cookie");
  if (lines.length === 0) return expectHeader(response, "Set-Cookie");
  const scripted = lines.filter((line) => SCRIPTED_COOKIE.test(line)).map((line) => line.replace(EXPIRES, ""));
  return scripted.length > 0 ? [then(`the header "Set-Cookie" includes ${quoteAll(scripted)}`)] : [];
}

/** Of an error's answer, only the members that a script supplied: the rest is in the framework's words. */
function expectData({ status, body }: HttpResponse): Statement[] {
  const data = objectIn(body);
  if (!data) return [];
  const leaves = leavesOf(data).filter(([path, value]) => PLAIN_TEXT.test(path + value));
  const wanted = status < 400 ? leaves : leaves.filter(([, value]) => value !== "" && SCRIPTED_BODY.test(value));
  const names = status < 400 ? Object.keys(data) : [];
  return [
    ...(names.length > 0 && names.every(canBeQuoted)
      ? [then(`the body has exactly the members ${quoteAll(names)}`)]
      : []),
    ...wanted.map((leaf) => then(`the body has the data ${quote(leaf.join("="))}`)),
  ];
}

function expectBody(response: HttpResponse): Statement[] {
  const { status, body } = response;
  // The container decides whether output that was buffered before an unresolved error goes out with its 500.
  if (status === 500) return [];
  const [, name] = SCRIPTED_DATA.exec(body) ?? [];
  if (name !== undefined) return [then(`the body is the data ${quote(`name=${name}`)}`)];
  const isOneRange = status === 206 && headerValue(response, "Content-Range") !== undefined && canBeQuoted(body);
  if (!isOneRange && !SCRIPTED_BODY.test(body)) return expectData(response);
  return [then(body ? `the body is ${quote(body)}` : "the body is empty")];
}

export function expectResponse({ request, response }: Required<Exchange>, number: number): Statement[] {
  const { status } = response;
  const content = expectBody(response);
  // After HEAD there is no telling whether an error's page was the container's.
  const describesScripted = content.length > 0 && status !== 304 && !(request.method === "HEAD" && status >= 400);
  const names = [...HEADERS, ...(describesScripted ? CONTENT_HEADERS : [])];
  const headers = names.flatMap((name) =>
    expectHeader(response, name).map((one) => about({ of: "header", request: number, name }, one)),
  );
  return [
    about({ of: "status", request: number }, then(`the status is ${status}`)),
    ...content,
    ...headers,
    ...expectCookies(response),
  ];
}

function expectCalls(calls: TraceEvent[], capabilities: ReadonlySet<string>): Statement[] {
  const columns = ["actor", "call", ...["error", "dispatch"].filter((column) => capabilities.has(`trace.${column}`))];
  const ordered = calls.filter(({ actor }) => actor !== TASK);
  const rows = ordered.map((event) => columns.map((column) => CALL_COLUMNS[column]?.(event) ?? ""));
  if (calls.length === 0) return [then("nothing ran")];
  if (ordered.length === calls.length) return [step("Then", "the calls are exactly:", rows, columns)];
  const ran = [...new Set(calls.map(({ actor }) => actor))];
  const others = ran.filter((actor) => actor !== TASK);
  return [
    then(`only ${quoteAll(ran)} ran`),
    step("Then", `the calls to ${quoteAll(others)} are exactly:`, rows, columns),
  ];
}

export function expectTrace(events: TraceEvent[], capabilities: ReadonlySet<string>): Statement[] {
  const notes = events.filter(isNote);
  const noted = [...new Set(notes.map(({ actor }) => actor))].flatMap((name) => {
    const values = notes
      .filter(({ actor }) => actor === name)
      .map(({ value }) => (value === null || value === undefined ? "nothing" : quote(spell(value))));
    if (!values.every(canBeQuoted)) return [];
    return about({ of: "notes", actor: name }, then(`${quote(name)} noted ${values.join(", then ")}`));
  });
  return [
    ...expectCalls(
      events.filter((event) => !isNote(event)),
      capabilities,
    ).map((one) => about({ of: "calls" }, one)),
    ...noted,
  ];
}

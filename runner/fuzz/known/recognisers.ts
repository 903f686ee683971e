// Each of these holds the case and both answers to what the table says. Anything else is a difference of its own.
import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Definition, Exchange, Profile, ScenarioRecord, SetupName, TraceEvent } from "../../../protocol";
import { bytesOf } from "../../../steps/http/outgoing";
import { CALL_COLUMNS, isNote, spell } from "../../../steps/vocabulary/then-trace";
import type { Topic } from "../statements";

/** An assertion that Spring and the reference answer differently, with all that each of them did. */
export interface Sighting {
  topic: Topic;
  definition: Definition;
  profile: Profile;
  setup: SetupName;
  spring: ScenarioRecord;
  reference: ScenarioRecord;
}

type Recogniser = (sighting: Sighting) => boolean;

const exchangeOf = ({ exchanges }: ScenarioRecord, request: number): Exchange | undefined => exchanges[request - 1];

const statusOf = (record: ScenarioRecord, request: number): number | undefined =>
  exchangeOf(record, request)?.response?.status;

function headerLines(record: ScenarioRecord, request: number, wanted: string): string[] {
  const { headers = [] } = exchangeOf(record, request)?.response ?? {};
  return headers.filter(([name]) => name === wanted).map(([, value]) => value);
}

const allowLines = (record: ScenarioRecord, request: number): string[] => headerLines(record, request, "allow");

const bothAllowLists: Recogniser = ({ topic, definition: { errorPages = [] }, setup, spring, reference }) => {
  if (topic.of !== "header" || topic.name !== "Allow" || statusOf(spring, topic.request) !== 405) return false;
  const [both, second] = [allowLines(spring, topic.request), allowLines(reference, topic.request)];
  const hasPage = setup === "boot" || errorPages.some(({ status = 405 }) => status === 405);
  return hasPage && both.length === 2 && second.length === 1 && both[1] === second[0];
};

/** A request's body, and the charset that it is said to be in. */
function contentOf(record: ScenarioRecord, request: number): { charset: string; bytes: Buffer } {
  const { headers = [], body = "" } = exchangeOf(record, request)?.request ?? {};
  const [, type = ""] = headers.find(([name]) => name.toLowerCase() === "content-type") ?? [];
  const [, charset = "utf-8"] = /;\s*charset="?([\w-]+)/.exec(type.toLowerCase()) ?? [];
  return { charset, bytes: bytesOf(body) };
}

const halfACharacter: Recogniser = ({ topic, spring, reference }) => {
  if (topic.of !== "notes") return false;
  const notesIn = ({ events }: ScenarioRecord): TraceEvent[] =>
    events.filter((event) => isNote(event) && event.actor === topic.actor);
  const [inSpring, inReference] = [notesIn(spring), notesIn(reference)];
  const hasOddBody = ({ request }: TraceEvent): boolean => {
    const { charset, bytes } = contentOf(spring, request ?? 0);
    return charset.startsWith("utf-16") && bytes.length % 2 === 1;
  };
  const agrees = (note: TraceEvent, index: number): boolean => {
    const other = inReference[index]?.value;
    if (spell(note.value) === spell(other)) return true;
    return hasOddBody(note) && typeof other === "string" && note.value === `${other}\uFFFD`;
  };
  return inSpring.length === inReference.length && inSpring.every(agrees);
};

/** The names under which Spring leaves the decoding to Jackson, and what each means with no byte-order mark. */
const LEFT_TO_JACKSON = new Map([
  ["utf-8", "utf-8"],
  ["utf8", "utf-8"],
  ["us-ascii", "utf-8"],
  ["utf-16", "utf-16be"],
  ["utf-16be", "utf-16be"],
  ["utf-16le", "utf-16le"],
]);

function isJsonIn(encoding: string, bytes: Buffer): boolean {
  try {
    JSON.parse(new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes));
    return true;
  } catch {
    return false;
  }
}

const mislabelledJson: Recogniser = ({ topic, spring, reference }) => {
  if (topic.of !== "status") return false;
  if (statusOf(spring, topic.request) !== 200 || statusOf(reference, topic.request) !== 400) return false;
  const { charset, bytes } = contentOf(spring, topic.request);
  const named = LEFT_TO_JACKSON.get(charset);
  return !!named && !isJsonIn(named, bytes) && [...LEFT_TO_JACKSON.values()].some((real) => isJsonIn(real, bytes));
};

/** For each file in a multipart body, the name of its field. */
function fileFieldsIn(body: string): string[] {
  const dispositions = body.match(/^content-disposition:.*;\s*filename\*?=.*/gim) ?? [];
  return dispositions.flatMap((line) => /;\s*name="?(\w+)/i.exec(line)?.[1] ?? []);
}

const severalFilesForAText: Recogniser = ({
  topic,
  definition: { handlers = [], settings },
  setup,
  spring,
  reference,
}) => {
  if (topic.of !== "status" || !(settings?.conversionService ?? setup === "boot")) return false;
  if (statusOf(spring, topic.request) !== 400 || statusOf(reference, topic.request) !== 500) return false;
  const fields = fileFieldsIn(exchangeOf(spring, topic.request)?.request.body ?? "");
  return handlers
    .flatMap((handler) => handler.arguments ?? [])
    .filter(({ from, type = "text" }) => from === "parameter" && type === "text")
    .some(({ name }) => fields.filter((field) => field === name).length > 1);
};

const forbiddenTraceListed: Recogniser = ({
  topic,
  definition: { errorPages, settings },
  setup,
  spring,
  reference,
}) => {
  if (topic.of !== "header" || topic.name !== "Allow") return false;
  if (settings?.allowTrace || !(errorPages || setup === "boot")) return false;
  const { request, response } = exchangeOf(spring, topic.request) ?? {};
  if (request?.method !== "OPTIONS" || !response || response.status < 400) return false;
  const methodsIn = (record: ScenarioRecord): string[] =>
    allowLines(record, topic.request).flatMap((line) => line.split(/\s*,\s*/));
  const [listed, withoutTrace] = [methodsIn(spring), methodsIn(reference)];
  return withoutTrace.length > 0 && isDeepStrictEqual(listed.toSorted(), [...withoutTrace, "TRACE"].sort());
};

const adviceWithoutABody: Recogniser = ({ topic, setup, spring, reference }) => {
  if (topic.of !== "calls" || setup !== "boot") return false;
  const isForNoBody = ({ call, dispatch, request }: TraceEvent): boolean =>
    call === "beforeWrite" && dispatch === "error" && exchangeOf(spring, request ?? 0)?.response?.body === "";
  const spelt = (events: TraceEvent[]): string[][] =>
    events.filter((event) => !isNote(event)).map((event) => Object.values(CALL_COLUMNS).map((cell) => cell(event)));
  return isDeepStrictEqual(spelt(spring.events.filter((event) => !isForNoBody(event))), spelt(reference.events));
};

const detourToAFile: Recogniser = ({ topic, definition: { resources = [] }, profile, spring, reference }) => {
  if (topic.of !== "status" || profile !== "spring-5.3" || statusOf(reference, topic.request) !== 404) return false;
  const path = exchangeOf(spring, topic.request)?.request.path ?? "";
  // Only a file inside the folder: one beside it must never be served.
  const served = resources.flatMap(({ path: pattern, files }) =>
    Object.keys(files).map((file) => pattern.replace(/\*\*$/, () => encodeURI(file))),
  );
  const isFound = [200, 206, 304, 405, 412, 416].includes(statusOf(spring, topic.request) ?? 0);
  return isFound && path.includes("/../") && served.includes(posix.normalize(path));
};

/** Spring gets as far as a later argument, which the request does not satisfy. */
const resolvedValueOfWrongType: Recogniser = ({
  topic,
  definition: { handlers = [], argumentResolvers = [] },
  spring,
  reference,
}) => {
  if (topic.of !== "status") return false;
  if (statusOf(spring, topic.request) !== 400 || statusOf(reference, topic.request) !== 500) return false;
  return handlers
    .flatMap((handler) => handler.arguments?.slice(0, -1) ?? [])
    .filter(({ from, type }) => from === "unmarked" && type !== undefined)
    .some(({ name }) => argumentResolvers.some(({ argument }) => argument === name));
};

const isOddAndObsolete = (date: string): boolean =>
  /\d-[a-z]{3}-\d|^[a-z]{3} [a-z]{3} /i.test(date) && /^[a-z]|:\d\d (?!GMT$|\d{4}$)/.test(date);

const obsoleteLastModified: Recogniser = ({ topic, definition: { handlers = [] }, spring, reference }) => {
  const dates = handlers
    .flatMap(({ script = [] }) => script)
    .flatMap((action) => (action.do === "entity" ? (action.headers?.["Last-Modified"] ?? []) : []));
  if (!dates.some(isOddAndObsolete) || !("request" in topic)) return false;
  const [inSpring, read] = [spring, reference].map((record) => headerLines(record, topic.request, "last-modified")[0]);
  if (read === undefined || inSpring === read) return false;
  if (topic.of === "header") return topic.name === "Last-Modified";
  const { headers = [] } = exchangeOf(spring, topic.request)?.request ?? {};
  const isAboutFreshness = (record: ScenarioRecord): boolean =>
    [200, 304, 412].includes(statusOf(record, topic.request) ?? 0);
  return (
    headers.some(([name]) => /^if-(un)?modified-since$/i.test(name)) && [spring, reference].every(isAboutFreshness)
  );
};

const dayWithoutItsModule: Recogniser = ({
  topic,
  definition: { handlers = [] },
  profile,
  setup,
  spring,
  reference,
}) => {
  if (topic.of !== "status" || setup !== "bare" || !["spring-5.3", "spring-6.2"].includes(profile)) return false;
  if (statusOf(spring, topic.request) !== 500 || ![200, 400].includes(statusOf(reference, topic.request) ?? 0))
    return false;
  const takesParcel = handlers
    .flatMap((handler) => handler.arguments ?? [])
    .some(({ from, type }) => from === "body" && type === "parcel");
  return takesParcel && /"due":(?!null)/.test(exchangeOf(spring, topic.request)?.request.body ?? "");
};

const rangeOfferedAsJson: Recogniser = ({
  topic,
  definition: { handlers = [], settings },
  setup,
  spring,
  reference,
}) => {
  if (!("request" in topic)) return false;
  const { headers = [] } = exchangeOf(spring, topic.request)?.request ?? {};
  const sent = (wanted: string): string | undefined => headers.find(([name]) => name.toLowerCase() === wanted)?.[1];
  const accept = sent("accept") ?? "*/*";
  const returnsFile = handlers.some(({ produces, script = [] }) => !produces && script.at(-1)?.do === "file");
  if (!returnsFile || sent("range") === undefined || accept === "*/*") return false;
  const hasJson = settings?.jsonConverter ?? setup === "boot";
  const statuses = [spring, reference].map((record) => statusOf(record, topic.request)).join();
  if (topic.of === "status") return hasJson && statuses === "406,206" && !/json|(\*|application)\/\*/.test(accept);
  const [inSpring, inReference] = [spring, reference].map((record) =>
    headerLines(record, topic.request, topic.name.toLowerCase()).join(", "),
  );
  if (topic.name === "Accept") return statuses === "406,406" && inReference?.replace(/^\*\/\*(, )?/, "") === inSpring;
  const isAsked = topic.name === "Content-Type" && accept.startsWith(`${inReference},`);
  return hasJson && statuses === "206,206" && isAsked && inSpring === "application/json";
};

/** The first parameter of this name, or else the first such header. */
function firstValue(record: ScenarioRecord, request: number, wanted: string): string | undefined {
  const { path = "", headers = [] } = exchangeOf(record, request)?.request ?? {};
  return new URLSearchParams(path.split("?")[1]).get(wanted) ?? headers.find(([name]) => name === wanted)?.[1];
}

const blankForAnOptional: Recogniser = ({ topic, definition: { handlers = [] }, spring, reference }) => {
  const argument = handlers.flatMap((handler) => handler.arguments ?? []).find(({ wrapped }) => wrapped);
  if (!argument) return false;
  const sent = (request = 0): string | undefined => firstValue(spring, request, argument.name);
  if (topic.of === "status") {
    const isRefused = statusOf(spring, topic.request) === 400 && statusOf(reference, topic.request) === 200;
    return isRefused && argument.type === "integer" && /^ +$/.test(sent(topic.request) ?? "");
  }
  if (topic.of !== "notes" || argument.default === undefined) return false;
  const [inSpring, inReference] = [spring.events.filter(isNote), reference.events.filter(isNote)];
  const agrees = ({ value, request }: TraceEvent, index: number): boolean =>
    spell(value) === spell(inReference[index]?.value) ||
    ((value ?? null) === null && sent(request ?? 0)?.trim() === "");
  return inSpring.length === inReference.length && inSpring.every(agrees);
};

const rangeHeadersOnARefusal: Recogniser = ({ topic, definition: { handlers = [] }, profile, spring, reference }) => {
  if (topic.of !== "header" || !["Accept-Ranges", "Content-Range"].includes(topic.name)) return false;
  if (!profile.startsWith("spring-7") || !handlers.some(({ script = [] }) => script.at(-1)?.do === "file"))
    return false;
  const isRefused = [spring, reference].every((record) => statusOf(record, topic.request) === 406);
  return isRefused && headerLines(reference, topic.request, topic.name.toLowerCase()).length === 0;
};

export const RECOGNISERS = {
  rangeHeadersOnARefusal,
  blankForAnOptional,
  dayWithoutItsModule,
  rangeOfferedAsJson,
  detourToAFile,
  resolvedValueOfWrongType,
  obsoleteLastModified,
  bothAllowLists,
  halfACharacter,
  mislabelledJson,
  severalFilesForAText,
  forbiddenTraceListed,
  adviceWithoutABody,
};

// Words for changes that no rule explains.
import { type Answer, NO_ANSWER } from "../../../reporters/comparison/model";
import { clip, listSome, oneLine, plural } from "../../../reporters/text";
import type { Change } from "../answers/change";
import { formOfTime } from "../answers/generated";
import { cookieNameOf, mediaTypeOf } from "../answers/headers";
import type { Pair } from "../explanations/explanation";
import { PLAIN } from "../probes/probe";

const MAX_VALUE = 80;
const MAX_NAME = 60;
const MAX_NAMED = 4;
const MAX_KINDS = 3;

const code = (text: string): string => `\`${clip(oneLine(text), MAX_NAME).replaceAll("`", "'")}\``;
const statusOf = ({ status }: Answer): string => (status === NO_ANSWER ? "no answer" : `${status}`);
const kindOf = (answer: Answer, method: string): string =>
  answer.body === "" && !answer.cut && method !== "HEAD" ? "empty" : mediaTypeOf(answer) || "of no type";

/** Two answers without a body can still differ in the type that they state. */
const areBothEmpty = (...answers: Answer[]): boolean => answers.every(({ body, cut }) => body === "" && !cut);

/** Its value alone would pass for noise, so the sentence says that its form is what changed. */
function isTimeInOtherForm({ old = "", new: newer = "" }: { old?: string; new?: string }): boolean {
  const [before, after] = [old, newer].map((json) => formOfTime(json.replace(/^"|"$/g, "")));
  return !!before && !!after && before !== after;
}

/** A member goes by its own name, as one class may be written alone, in a list and inside another. */
const nameOf = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

export function placeOf(change: Change): string {
  if (change.of === "member") return change.path ? `the member ${code(nameOf(change.path))}` : "the JSON value";
  if (change.of !== "header") return change.of === "status" ? "the status" : "the body";
  if (change.name === "set-cookie") return `the cookie ${code(cookieNameOf(change.old ?? change.new ?? ""))}`;
  return `the header ${code(change.name)}`;
}

/** Two texts from shortly before the place where they part. */
function fromTheParting(old: string, newer: string): string {
  let same = 0;
  while (same < old.length && old[same] === newer[same]) same++;
  const start = Math.max(old.length, newer.length) > MAX_VALUE ? Math.max(0, same - MAX_VALUE / 4) : 0;
  const shown = (text: string): string =>
    (start > 0 ? "…" : "") + clip(oneLine(text.slice(start, start + 2 * MAX_VALUE)), MAX_VALUE);
  return `${shown(old)} → ${shown(newer)}`;
}

/** One change of one pair, with its values. */
export function phraseOf(change: Change, { old, new: newer, probe }: Pair): string {
  const { method } = probe.request;
  if (change.of === "status") return `status: ${statusOf(old)} → ${statusOf(newer)}`;
  if (change.of === "kind" && areBothEmpty(old, newer))
    return `content-type: ${mediaTypeOf(old) || "(none)"} → ${mediaTypeOf(newer) || "(none)"}`;
  if (change.of === "kind") return `body: ${kindOf(old, method)} → ${kindOf(newer, method)}`;
  if (change.of === "text") return `body: ${fromTheParting(old.body, newer.body)}`;
  const name = change.of === "header" ? change.name : clip(change.path, MAX_VALUE) || "body";
  return `${name}: ${fromTheParting(change.old ?? "(none)", change.new ?? "(none)")}`;
}

/** A change without its values. Those with the same clause are of one kind. */
export function clauseOf(change: Change, { old, new: newer, probe }: Pair): string {
  if (change.of === "status")
    return `${probe.kind === PLAIN ? "a route's plain request" : "a request"} that got ${statusOf(old)} now gets ${statusOf(newer)}`;
  const body = old.status >= 400 ? "an error's body" : "the body";
  if (change.of === "text") return `the text of ${body} is different`;
  if (change.of === "kind" && probe.request.method !== "HEAD" && areBothEmpty(old, newer))
    return "the header `content-type` of an answer without a body is different";
  if (change.of === "kind") {
    const [before, after] = [old, newer].map((answer) => kindOf(answer, probe.request.method === "HEAD" ? "HEAD" : ""));
    return `${body} that was ${before} is now ${after}`;
  }
  const other = isTimeInOtherForm(change) ? "is a time that is written in another form" : "is different";
  const way = change.old === undefined ? "is new" : change.new === undefined ? "is gone" : other;
  return `${placeOf(change)}${change.of === "member" && old.status >= 400 ? " of an error" : ""} ${way}`;
}

/** Where few kinds of probe show a change, they are a hint of its cause. */
function hintOf(kinds: string[]): string {
  if (kinds.includes(PLAIN) || kinds.length > MAX_KINDS) return "";
  return ` It shows with the ${kinds.length > 1 ? "probes" : "probe"} ${listSome(kinds.map(code))}.`;
}

export function sentenceOf(clauses: string[], kinds: string[]): string {
  const more = clauses.length > MAX_NAMED ? [plural(clauses.length - MAX_NAMED, "more change")] : [];
  const parts = [...clauses.slice(0, MAX_NAMED), ...more];
  const text = parts.length > 1 ? `${listSome(parts.slice(0, -1))}, and ${parts.at(-1)}` : parts.join();
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.${hintOf(kinds)}`;
}

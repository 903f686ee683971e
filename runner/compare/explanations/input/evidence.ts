// What explanations ask of a sighting, and of the probes beside it.
import type { Answer } from "../../../../reporters/comparison/model";
import type { Change } from "../../answers/change";
import { sift, signatureOf } from "../../answers/noise";
import type { Side } from "../dispatch/sightings";
import type { Pair, Sighting } from "../explanation";

export const isAccepted = ({ status }: Answer): boolean => status >= 200 && status < 400;
export const isRefused = ({ status }: Answer): boolean => status >= 400;
export const bothAccept = (pair?: Pair): boolean => !!pair && isAccepted(pair.old) && isAccepted(pair.new);

export const factOf = ({ probe }: Pair, name: string): unknown => probe.facts?.[name];

/** Whether the status went from the one to the other. */
export function goes(pair: Pair | undefined, from: number | "accepted", to: number | "accepted"): boolean {
  const is = (answer: Answer, wanted: number | "accepted"): boolean =>
    wanted === "accepted" ? isAccepted(answer) : answer.status === wanted;
  return !!pair && is(pair.old, from) && is(pair.new, to);
}

/** What a port answers to a value that it can't read, where OLD accepted it. */
export const isNowMisread = (pair: Pair): boolean => [400, 404, 500].some((status) => goes(pair, "accepted", status));

/** The probe of a kind that has these facts. */
export const besideWith = ({ beside }: Sighting, kind: string, facts: Record<string, unknown> = {}): Pair | undefined =>
  beside(kind).find((pair) => Object.entries(facts).every(([name, value]) => factOf(pair, name) === value));

/** The probe of another kind that alters the same parameter or member. */
export const namesake = (sighting: Sighting, kind: string): Pair | undefined =>
  besideWith(sighting, kind, { name: factOf(sighting, "name"), in: factOf(sighting, "in") });

/** The request that has the probe's parameter with its sample value. */
export const withIt = (sighting: Sighting): Pair | undefined =>
  factOf(sighting, "isInPlain") === false ? namesake(sighting, "optional-parameter") : sighting.plain;

/** The request that lacks the probe's parameter. */
export const withoutIt = (sighting: Sighting): Pair | undefined =>
  factOf(sighting, "isInPlain") === false ? sighting.plain : namesake(sighting, "missing-parameter");

/** A sound write that follows the plain one, as every probe does. A service may refuse it as a duplicate. */
export const writeAgain = (sighting: Sighting): Pair | undefined => besideWith(sighting, "repeated-write");

/** The same JSON without the probe's fault. */
export const soundBody = (sighting: Sighting): Pair | undefined =>
  factOf(sighting, "isInPlain") === false ? besideWith(sighting, "complete-body") : sighting.plain;

/**
 * Whether a request without the probe's fault fares alike on both sides, and not as the probe does on these. If not,
 * the route may be gone or broken, or may refuse something else.
 */
export const holds = (control: Pair | undefined, ...refusals: Answer[]): boolean =>
  bothAccept(control) ||
  (!!control &&
    control.old.status === control.new.status &&
    control.old.status < 500 &&
    refusals.every(({ status }) => status !== control.old.status));

export const changesBetween = (one: Answer, other: Answer): Change[] => sift(one, other, "GET", () => false).changes;

const isWithin = (path: string, outer: string): boolean =>
  outer === "" || path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[]`);

function touches(one: Change, other: Change): boolean {
  if (one.of === "header" && other.of === "header") return one.name === other.name;
  if (one.of === "member" && other.of === "member")
    return isWithin(one.path, other.path) || isWithin(other.path, one.path);
  return (
    one.of === "status" || (one.of !== "header" && other.of !== "header" && (one.of === "kind" || one.of === other.of))
  );
}

/** Whether one side answers the probe as it does another, at the place of the change. Ids and times elsewhere may vary. */
export const answersLike = (sighting: Sighting, side: Side, other?: Pair): boolean =>
  !!other && !changesBetween(sighting[side], other[side]).some((found) => touches(found, sighting.change));

/** Whether another probe of the route changes in the same way at that place, which then has a cause of its own. */
export const isAlsoIn = ({ change }: Sighting, other?: Pair): boolean =>
  !!other && changesBetween(other.old, other.new).some((found) => signatureOf(found) === signatureOf(change));

/** The text on one side of a change of the body, with the escapes of JSON undone. */
export function textAt({ change, ...pair }: Sighting, side: Side): string {
  if (change.of === "text") return pair[side].body;
  const json = change.of === "member" ? change[side] : undefined;
  return json?.startsWith('"') ? JSON.parse(json) : (json ?? "");
}

/** Whether a change of the body has the one text in OLD and the other in NEW. */
export const textGoes = (sighting: Sighting, old: string, newer: string): boolean =>
  textAt(sighting, "old").includes(old) && textAt(sighting, "new").includes(newer);

/** Whether NEW's answer has words that OLD's lacks. */
export const nowSays = ({ old, new: newer }: Pair, words: RegExp): boolean =>
  words.test(newer.body) && !words.test(old.body);

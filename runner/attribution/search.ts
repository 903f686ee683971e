// Finds what makes one scenario fail, by asking how it ends with only some of the suspects. It starts nothing itself.
import type { WhyUnknown } from "../../reporters";

/** An addition, or a property. */
export interface Suspect {
  /** For a property, the additions that set it. Without one of them it is not there. */
  holders: Suspect[];
}

/** `unjudged` is all that says nothing of the scenario, as when Boot does not start. */
export type Ending = { verdict: "passed" | "unjudged" | "unsteady" } | { verdict: "failed"; way: string };

export interface Question<S> {
  kept: S[];
  /** A cause rests on the answer, so it takes a new adapter and several tries. */
  isProof: boolean;
}

/** Each cause is a set of suspects that fail the scenario together. With none, plain Boot fails it. */
export type Finding<S> = { causes: S[][] } | { unknown: WhyUnknown };

export type Search<S, Result = Finding<S>> = Generator<Question<S>, Result, Ending>;

const without = <S>(all: S[], gone: S[]): S[] => all.filter((one) => !gone.includes(one));

function* ask<S>(kept: S[], isProof = false): Search<S, Ending> {
  return yield { kept, isProof };
}

function* passes<S>(kept: S[]): Search<S, boolean> {
  return (yield* ask(kept)).verdict === "passed";
}

/** Adds each candidate with which the scenario still passes. It bisects for each of the others. */
function* grown<S>(harmless: S[], candidates: S[]): Search<S, S[]> {
  if (candidates.length === 0 || (yield* passes([...harmless, ...candidates]))) return [...harmless, ...candidates];
  let [good, bad] = [0, candidates.length];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (yield* passes([...harmless, ...candidates.slice(0, middle)])) good = middle;
    else bad = middle;
  }
  return yield* grown([...harmless, ...candidates.slice(0, good)], candidates.slice(bad));
}

/** Of the suspects that can't be added singly, some that can be together: they need or undo each other. */
function* harmlessTogether<S>(harmless: S[], rest: S[]): Search<S, S[] | undefined> {
  const stuck: S[] = [];
  for (const one of rest) if ((yield* ask([...harmless, one])).verdict === "unjudged") stuck.push(one);
  const sets = [
    stuck,
    ...rest.map((one) => without(rest, [one])),
    ...(stuck.length > 0 ? without(rest, stuck).map((one) => [...stuck, one]) : []),
  ];
  for (const set of sets) if (set.length > 1 && (yield* passes([...harmless, ...set]))) return set;
  return undefined;
}

/** As many suspects as the scenario passes with. One that was refused gets another turn, as a later one may undo it. */
function* mostThatPass<S>(all: S[]): Search<S, S[]> {
  let harmless: S[] = [];
  for (;;) {
    const rest = without(all, harmless);
    const before = harmless.length;
    if (before === 0) harmless = yield* grown(harmless, rest);
    else for (const one of rest) if (yield* passes([...harmless, one])) harmless = [...harmless, one];
    if (harmless.length > before) continue;
    const together = yield* harmlessTogether(harmless, rest);
    if (!together) return harmless;
    harmless = [...harmless, ...together];
  }
}

/** The candidates without any one of which `failing` passes. One that it only needs in order to start is not among them. */
function* accomplices<S>(failing: S[], way: string, candidates: S[]): Search<S, S[]> {
  if (candidates.length === 0) return [];
  const ending = yield* ask(without(failing, candidates));
  if (ending.verdict === "failed" && ending.way === way) return [];
  if (candidates.length === 1) return ending.verdict === "passed" ? candidates : [];
  const half = Math.ceil(candidates.length / 2);
  const first = yield* accomplices(failing, way, candidates.slice(0, half));
  return [...first, ...(yield* accomplices(failing, way, candidates.slice(half)))];
}

function* proves<S>(kept: S[], verdict: Ending["verdict"]): Search<S, boolean> {
  return (yield* ask(kept, true)).verdict === verdict;
}

/** `all` fail the scenario. Additions must come before the properties that they set. */
export function* searchCause<S extends Suspect>(all: S[]): Search<S> {
  const { verdict: plain } = yield* ask<S>([]);
  if (plain === "unjudged") return { unknown: "plain-unjudged" };
  if (plain !== "passed") return (yield* proves<S>([], "failed")) ? { causes: [] } : { unknown: "unsteady" };

  const harmless = yield* mostThatPass(all);
  const found: { culprit: S; others: S[] }[] = [];
  for (const culprit of without(all, harmless)) {
    const ending = yield* ask([...harmless, culprit]);
    if (ending.verdict === "unsteady") return { unknown: "unsteady" };
    if (ending.verdict !== "failed") continue;
    const candidates = harmless.filter((one) => !culprit.holders.includes(one));
    found.push({ culprit, others: yield* accomplices([...harmless, culprit], ending.way, candidates) });
  }
  if (found.length === 0) return { unknown: "inseparable" };

  if (!(yield* proves(harmless, "passed"))) return { unknown: "unsteady" };
  for (const { culprit, others } of found) {
    const failing = [...harmless, culprit];
    if (!(yield* proves(failing, "failed"))) return { unknown: "unsteady" };
    for (const other of others)
      if (!(yield* proves(without(failing, [other]), "passed"))) return { unknown: "unsteady" };
  }
  const causes = found.map(({ culprit, others }) => all.filter((one) => one === culprit || others.includes(one)));
  // A property says more than the addition that sets it.
  return { causes: causes.map((set) => set.filter((one) => !set.some(({ holders }) => holders.includes(one)))) };
}

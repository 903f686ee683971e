import { type Answer, NO_ANSWER } from "../../../reporters/comparison/model";
import type { Change } from "../answers/change";
import { headerOf } from "../answers/headers";
import { type Sifted, sift, type Varies } from "../answers/noise";
import type { Pair } from "../explanations/explanation";
import type { Played } from "../play";
import { PLAIN, type Probe } from "../probes/probe";
import { learnVariation } from "./variation";

/** A probe that both sides were asked, and how their answers differ. */
export interface Finding extends Pair, Sifted {
  /** Why nothing can be said of it. It has no changes then. */
  doubt?: "unsteady" | "unanswered" | "validator";
  /** Where OLD's answer varies by itself. */
  varies: Varies;
}

const DIGEST = /^(W\/)?"[\w+/=-]{20,}"$/;
const NOTHING: Sifted = { changes: [], setAside: [] };

export const isOfHeader =
  (name: unknown) =>
  (change: Change): boolean =>
    change.of === "header" && change.name === name;

/** An ETag that is a digest of the body differs whenever the body does, by noise too, and says nothing more. */
function hasDigestsOfOtherBodies(old: Answer, newer: Answer): boolean {
  const [before, after] = [old, newer].map((answer) => DIGEST.exec(headerOf(answer, "etag") ?? ""));
  return !!before && !!after && before[1] === after[1] && old.body !== newer.body;
}

export function findingsOf(played: Played[]): Finding[] {
  const variationOf = learnVariation(played.map(({ probe, old }) => [probe, old]));
  const plainOnes = new Map<string | undefined, Finding>();

  function find(probe: Probe, [first, again = first]: Played["old"], newer: Answer): Finding {
    const old = first.status !== newer.status && again.status === newer.status ? again : first;
    const plain = probe.kind === PLAIN ? { old, new: newer } : plainOnes.get(probe.route);
    const learnt = variationOf(probe, old);
    const varies: Varies = (key) =>
      learnt(key) || (key === "value of header etag" && !!plain && hasDigestsOfOtherBodies(plain.old, plain.new));
    const pair = { probe, old, new: newer, varies };

    if (old.status === NO_ANSWER && newer.status === NO_ANSWER) return { ...pair, ...NOTHING, doubt: "unanswered" };
    if (first.status !== again.status && old.status === newer.status) return { ...pair, ...NOTHING, doubt: "unsteady" };
    const sifted = sift(old, newer, probe.request.method, varies);
    const hasForeignValidator = plainOnes.get(probe.route)?.setAside.some(isOfHeader(probe.facts?.validator));
    return hasForeignValidator && old.status !== newer.status
      ? { ...pair, ...NOTHING, doubt: "validator" }
      : { ...pair, ...sifted };
  }

  // A route's plain request was played before its other probes.
  return played.flatMap(({ probe, old, new: answers }) => {
    if (!answers) return [];
    const finding = find(probe, old, answers[0]);
    if (probe.kind === PLAIN) plainOnes.set(probe.route, finding);
    return [finding];
  });
}

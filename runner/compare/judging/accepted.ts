import { sift, type Varies } from "../answers/noise";
import type { AcceptedDifference } from "../baseline";
import { keyOf } from "../plan";
import type { Played } from "../play";
import type { Finding } from "./findings";
import { learnVariation } from "./variation";

export interface Acceptance {
  /** Each finding that the baseline tolerates, with its entry. */
  tolerated: Map<Finding, AcceptedDifference>;
  /** Entries whose request now gets the same answer from both builds. */
  gone: AcceptedDifference[];
  /** Entries whose request was not compared this time. */
  untried: AcceptedDifference[];
}

/** An entry tolerates a difference only while both answers mean what it has stored. */
export function acceptanceOf(entries: AcceptedDifference[], findings: Finding[], played: Played[]): Acceptance {
  const acceptance: Acceptance = { tolerated: new Map(), gone: [], untried: [] };
  if (entries.length === 0) return acceptance;
  const variationOfNew = learnVariation(
    played.flatMap(({ probe, new: answers }) => (answers ? [[probe, answers]] : [])),
  );
  const byRequest = new Map(findings.map((finding) => [keyOf(finding.probe.request), finding]));

  function tolerates(entry: AcceptedDifference, { probe, old, new: newer, varies }: Finding): boolean {
    const variesInNew = variationOfNew(probe, newer);
    const variesInEither: Varies = (key) => varies(key) || variesInNew(key);
    const { method } = probe.request;
    return (
      sift(entry.old, old, method, varies).changes.length === 0 &&
      sift(entry.new, newer, method, old.status === newer.status ? variesInEither : variesInNew).changes.length === 0
    );
  }

  for (const entry of entries) {
    const finding = byRequest.get(keyOf(entry.request));
    if (!finding || finding.doubt) acceptance.untried.push(entry);
    else if (finding.changes.length === 0) acceptance.gone.push(entry);
    else if (tolerates(entry, finding)) acceptance.tolerated.set(finding, entry);
  }
  return acceptance;
}

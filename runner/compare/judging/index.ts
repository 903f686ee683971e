import type { Cause, Comparison } from "../../../reporters/comparison/model";
import { conceal } from "../../../steps/secrets";
import type { AcceptedDifference } from "../baseline";
import type { PlannedRoute } from "../plan";
import type { Played } from "../play";
import { concealedProbe } from "../secrecy";
import { acceptanceOf } from "./accepted";
import { causesOf } from "./causes";
import { caveatsOf, noiseOf, subjectsOf } from "./caveats";
import { type Finding, findingsOf } from "./findings";
import { reachOf } from "./reach";

export interface Judgement extends Pick<Comparison, "routes" | "probes" | "causes" | "gaps" | "noise" | "noVerdict"> {
  accepted: Cause[];
  gone: AcceptedDifference[];
  untried: AcceptedDifference[];
  /** The causes of all differences, with the stored answers of those that the baseline has already. */
  forBaseline(): Cause[];
}

export function judge(routes: PlannedRoute[], asked: Played[], entries: AcceptedDifference[] = []): Judgement {
  const played = asked.map((one) => ({ ...one, probe: concealedProbe(one.probe) }));
  const all = findingsOf(played);
  const reach = reachOf(conceal(routes), all, "On both builds");
  const findings = all.filter(({ probe }) => !reach.refused.has(probe.route));
  const differing = findings.filter(({ changes }) => changes.length > 0);
  const { tolerated, gone, untried } = acceptanceOf(entries, findings, played);
  const unpaired = subjectsOf(played.filter((one) => !one.new).map(({ probe }) => probe));
  const lacking = {
    reason: "The recording of NEW lacks some probes of these routes, so those were not compared.",
    advice: "Record both with the same --routes, --samples and --writes, or compare with the running build.",
    subjects: unpaired,
  };
  const causesAmong = (isWanted: (finding: Finding) => boolean): Cause[] =>
    causesOf(differing.filter(isWanted), findings);
  const causes = causesAmong((finding) => !tolerated.has(finding));

  function forBaseline(): Cause[] {
    const stored = new Map([...tolerated].map(([{ probe }, entry]) => [probe.request, entry]));
    return causesAmong(() => true).map((cause) => ({
      ...cause,
      differences: cause.differences.map((difference) => ({ ...difference, ...stored.get(difference.request) })),
    }));
  }

  // Behind a login nothing counts. Elsewhere a difference is one, even if no plain request got through.
  const showsSomething = causes.some((cause) => cause.routes.length > 0);
  return {
    routes: { all: routes.length, judged: reach.judged, notJudged: routes.length - reach.judged },
    probes: all.length,
    causes,
    gaps: [...reach.gaps, ...caveatsOf(findings), ...(unpaired.length > 0 ? [lacking] : [])],
    noise: noiseOf(findings),
    noVerdict: reach.whyNone && !showsSomething ? `No route was judged. ${reach.whyNone}` : undefined,
    accepted: causesAmong((finding) => tolerated.has(finding)),
    gone,
    untried,
    forBaseline,
  };
}

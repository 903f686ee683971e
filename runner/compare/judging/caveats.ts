// What a comparison saw and could not judge, or judged only in part.
import type { Comparison, Gap } from "../../../reporters/comparison/model";
import { groupBy } from "../../../reporters/text";
import { inMebibytes, LIMITS } from "../../files/limits";
import type { Probe } from "../probes/probe";
import type { Finding } from "./findings";
import { placeOf } from "./wording";

const CAVEATS: (Omit<Gap, "subjects"> & { concerns(finding: Finding): boolean })[] = [
  {
    concerns: ({ doubt }) => doubt === "unsteady",
    reason: "OLD gave two statuses to the same request of these routes, so that request was not judged.",
  },
  {
    concerns: ({ doubt }) => doubt === "unanswered",
    reason: "Neither build answered some requests of these routes, so those were not judged.",
  },
  {
    concerns: ({ doubt }) => doubt === "validator",
    reason:
      "Each instance has an ETag or Last-Modified of its own for these routes, so requests that carry OLD's were not judged.",
  },
  {
    concerns: ({ old, new: newer }) => !!old.cut && !!newer.cut,
    reason: `A body of these routes went on beyond ${inMebibytes(LIMITS.answerBytes)} or the time limit. Only its start was compared, as text.`,
  },
];

export const subjectsOf = (probes: Probe[]): string[] => [
  ...new Set(probes.map(({ route, request }) => route ?? `${request.method} ${request.target}`)),
];

export const caveatsOf = (findings: Finding[]): Gap[] =>
  CAVEATS.map(({ concerns, ...words }) => ({
    ...words,
    subjects: subjectsOf(findings.filter(concerns).map(({ probe }) => probe)),
  })).filter(({ subjects }) => subjects.length > 0);

export const noiseOf = (findings: Finding[]): Comparison["noise"] =>
  groupBy(
    findings.flatMap(({ setAside }) => [...new Set(setAside.map(placeOf))]),
    (place) => place,
  )
    .map((same) => ({ place: same[0], probes: same.length }))
    .sort((one, other) => other.probes - one.probes);

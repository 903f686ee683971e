import { code, table } from "../documents/markdown";
import type { Regression } from "./known";

export interface Finding {
  regression: Regression;
  /** Of the scenarios that the fixed release mends, those under the regression's rules, and the rest. */
  caughtBy: string[];
  others: string[];
}

export function findingFor(regression: Regression, mended: string[]): Finding {
  const concerns = (id: string): boolean => regression.rules.some((rule) => id.startsWith(`${rule}.`));
  return { regression, caughtBy: mended.filter(concerns), others: mended.filter((id) => !concerns(id)) };
}

/** Says so if the list of regressions is wrong about whether this one is caught. */
export function surpriseIn({ regression: { missedBecause }, caughtBy }: Finding): string | undefined {
  if (caughtBy.length === 0) return missedBecause ? undefined : "No scenario catches it. Add one, or give the reason.";
  return missedBecause && "It is listed as not caught, but it is.";
}

/** An outline counts once, however many of its rows differ. */
const scenariosOf = (ids: string[]): string => [...new Set(ids.map((id) => id.replace(/\[.*/, "")))].join(", ");

export const findingsTable = (findings: Finding[]): string =>
  table(
    ["Broken", "Fixed", "Fault", "Spring's commit", "Caught by"],
    findings.map(({ regression: { broken, fixed, fault, commit, missedBecause }, caughtBy }) => [
      broken,
      fixed,
      fault,
      code(commit),
      scenariosOf(caughtBy) || `**Not caught.** ${missedBecause}`,
    ]),
  );

import { NoVerdictError } from "../ending/exit";
import { inFigures, LIMITS } from "../files/limits";

export const SPLIT_ADVICE = "Split the features over several runs.";

const COUNTED = {
  scenarios: "scenarios and rows of outlines",
  headings: "rules, backgrounds, scenarios and tables of examples",
  steps: "steps",
  tags: "tags",
  tableRows: "rows of tables",
  tableCells: "cells of tables",
  characters: "characters, with backgrounds and outlines written out,",
};

export const overLimit = (place: string, limit: number, what: string, advice = ""): NoVerdictError =>
  new NoVerdictError(`${place}: this is over the limit of ${inFigures(limit)} ${what}.${advice && ` ${advice}`}`);

/** Totals for all features of a run, each of which is refused as soon as it passes its limit. */
export class Tally {
  private readonly totals = new Map<string, number>();

  add(what: keyof typeof COUNTED, more: number, place: string): void {
    const total = (this.totals.get(what) ?? 0) + more;
    this.totals.set(what, total);
    if (total > LIMITS[what]) throw overLimit(place, LIMITS[what], `${COUNTED[what]} in a run`, SPLIT_ADVICE);
  }
}

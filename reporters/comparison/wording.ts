// The sentences that all reports of a comparison share.
import { toPaste } from "../commands";
import { clip, groupBy, listSome, oneLine, plural } from "../text";
import type { Cause, Comparison, ProbeRequest } from "./model";

/** Each report starts with this, by which a later comparison knows that it may replace the file. */
export const COMMAND = "dispatch-tck compare";

const MAX_NAME_LENGTH = 200;
const MAX_TITLE_LENGTH = 500;

/** A comparison, with the titles of the rules that it cites. */
export interface Subject extends Comparison {
  ruleTitles: ReadonlyMap<string, string>;
}

const shortName = (name: string): string => clip(oneLine(name), MAX_NAME_LENGTH);

/** Routes, requests or places, which a service or a document has named. */
export const listNames = (names: string[], most: number): string => listSome(names.map(shortName), ", ", most);

export const describeRequest = ({ method, target }: ProbeRequest): string => shortName(`${method} ${target}`);

export const describeSide = ({ url, recording }: Comparison["old"]): string =>
  oneLine(recording ? `${recording}, recorded from ${url}` : url);

export const isUnexplained = ({ rules }: Cause): boolean => rules.length === 0;

export function titleOf(cause: Cause): string {
  const title = clip(oneLine(cause.title), MAX_TITLE_LENGTH);
  return isUnexplained(cause) && !/^unexplained/i.test(title) ? `Unexplained: ${title}` : title;
}

export const describeExtent = ({ differences, routes }: Cause): string =>
  plural(differences.length, "difference") + (routes.length > 0 ? ` on ${plural(routes.length, "route")}` : "");

export const countDifferences = (causes: Cause[]): number =>
  causes.reduce((sum, { differences }) => sum + differences.length, 0);

export const describeCauses = (causes: Cause[]): string =>
  `${plural(countDifferences(causes), "difference")} of ${plural(causes.length, "cause")}`;

export const NO_RULE = "No rule explains this. The cause may lie in the service's own code, settings or data.";

/** The ids that a cause cites, those of one title together. */
export const citations = ({ rules }: Cause, { ruleTitles }: Subject): { ids: [string, ...string[]]; title: string }[] =>
  groupBy(rules, (id) => ruleTitles.get(id)).map((ids) => ({ ids, title: ruleTitles.get(ids[0]) ?? "" }));

export const explainCommand = (id: string): string => toPaste("dispatch-tck explain", [id]);

export const describeRelease = (release: string): string => `Spring does this from Boot ${release} on.`;

export function describeBaseline({ file, accepted, updated }: NonNullable<Comparison["baseline"]>): string {
  const what = accepted.length > 0 ? describeCauses(accepted) : "none of this run's differences";
  return `The baseline ${oneLine(file)} ${updated ? "was updated, and " : ""}accepts ${what}.`;
}

export function describeGone({ gone, updated }: NonNullable<Comparison["baseline"]>, most: number): string[] {
  if (gone.length === 0) return [];
  const advice = updated ? "The update took them out." : "--update-baseline takes them out.";
  return [`Entries of the baseline that no longer differ: ${listNames(gone, most)}. ${advice}`];
}

export function describeNoise({ noise }: Comparison, most: number): string[] {
  const places = noise.map(({ place, probes }) => `${shortName(place)} (${plural(probes, "probe")})`);
  return places.length > 0 ? [`Set aside as noise: ${listSome(places, ", ", most)}.`] : [];
}

export const outcomeOf = ({ noVerdict, causes }: Comparison): "error" | "failed" | "passed" =>
  noVerdict !== undefined ? "error" : causes.length > 0 ? "failed" : "passed";

export function describeVerdict({ noVerdict, causes, baseline, probes, routes }: Comparison): string {
  const unexplained = causes.filter(isUnexplained).length;
  const beyond = baseline ? " beyond the baseline" : "";
  const found = `${describeCauses(causes)}${unexplained > 0 ? ` (${unexplained} unexplained)` : ""}${beyond}`;
  const notJudged = routes.notJudged > 0 ? `, ${routes.notJudged} not judged` : "";
  const counts = `${plural(probes, "probe")} compared, on ${routes.judged} of ${plural(routes.all, "route")}${notJudged}.`;
  if (noVerdict !== undefined) return `No verdict${causes.length > 0 ? `, with ${found} so far` : ""}. ${counts}`;
  return `${causes.length > 0 ? `The builds differ: ${found}` : `No difference${beyond}`}. ${counts}`;
}

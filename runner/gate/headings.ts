// The comments under which an update puts new entries. All other comments are the user's, and stay.
import { attributionOf, diagnose, isAttribution, isCauseTitle, type ScenarioResult } from "../../reporters";
import type { BaselineEntry } from "./baseline-entry";
import type { BaselineGroup } from "./baseline-format";

const CAUSE = "# Cause: ";
export const DECLINED_HEADING = "# Declined: the adapter answers these with 501.";
/** Kits before 0.3 put all new failures under this one. */
const UNSORTED_HEADING = "# New entries land here. Move them under comments of your own.";

export function causeHeading(failure: ScenarioResult): string {
  const attribution = attributionOf(failure);
  return (attribution ? `# ${attribution}: ` : CAUSE) + diagnose(failure);
}

/** Either part may have colons of its own. */
const isAttributedHeading = (comment: string): boolean =>
  comment.startsWith("# ") &&
  [...comment.matchAll(/: /g)].some(
    ({ index }) => isAttribution(comment.slice(2, index)) && isCauseTitle(comment.slice(index + 2)),
  );

/** Whether an update wrote this line of a baseline. One that the user has reworded or added to is theirs. */
export function isGeneratedHeading(line: string): boolean {
  const comment = line.trim();
  if (comment === DECLINED_HEADING || comment === UNSORTED_HEADING || isAttributedHeading(comment)) return true;
  return comment.startsWith(CAUSE) && isCauseTitle(comment.slice(CAUSE.length));
}

const isBlank = (line = ""): boolean => line.trim() === "";

/** Entries belong to the last paragraph of comments above them. Each earlier one is a group that has no entry. */
export function inParagraphs({ heading, entries }: BaselineGroup): BaselineGroup[] {
  const lastComment = heading.findLastIndex((line) => !isBlank(line));
  const breaks = [...heading.keys()].filter(
    (index) => index < lastComment && isBlank(heading[index]) && !isBlank(heading[index - 1]),
  );
  return [0, ...breaks].map((start, index) => ({
    heading: heading.slice(start, breaks[index]),
    entries: index === breaks.length ? entries : [],
  }));
}

/**
 * Brings the kit's own comments up to what --attribute has found, and takes out the entries that now belong under
 * another one. A group whose entries agree keeps its place, and the comments that the user has put beside it.
 */
export function takeMisplaced(groups: BaselineGroup[], results: Map<string, ScenarioResult>): BaselineEntry[] {
  return groups.flatMap((group) => {
    const at = group.heading.findIndex(isGeneratedHeading);
    const present = group.heading[at]?.trim();
    if (present === undefined) return [];
    const wanted = group.entries.map(({ id }) => {
      const result = results.get(id);
      return result?.causes ? causeHeading(result) : present;
    });
    const [first] = wanted;
    const isTaken = groups.some(({ heading }) => heading.some((line) => line.trim() === first));
    if (first && !isTaken && wanted.every((heading) => heading === first)) {
      group.heading = group.heading.with(at, first);
      return [];
    }
    const misplaced = group.entries.filter((_, index) => wanted[index]?.toLowerCase() !== present.toLowerCase());
    group.entries = group.entries.filter((entry) => !misplaced.includes(entry));
    return misplaced;
  });
}

/** Adds entries to the group that has this comment, or else to a new group at the end. */
export function land(groups: BaselineGroup[], comment: string, fresh: BaselineEntry[]): void {
  const isComment = (line: string): boolean => line.trim().toLowerCase() === comment.toLowerCase();
  const landing = groups.find(({ heading }) => heading.some(isComment));
  if (landing) landing.entries = [...landing.entries, ...fresh];
  else if (fresh.length > 0) groups.push({ heading: ["", comment], entries: fresh });
}

export function withoutEmptyGenerated(groups: BaselineGroup[]): BaselineGroup[] {
  return groups.flatMap((group) => {
    if (group.entries.length > 0 || !group.heading.some(isGeneratedHeading)) return group;
    const heading = group.heading.filter((line) => !isGeneratedHeading(line));
    return heading.every(isBlank) ? [] : { heading, entries: [] };
  });
}

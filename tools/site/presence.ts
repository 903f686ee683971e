// Where a scenario, or anything made of scenarios, is shown.
import { LEVELS, type Level } from "../../reporters/ranking/levels";
import { type Choice, hasProfile, VERSIONS, VIEWS, type View } from "./choice";

/** One digit for each of VIEWS: the place in LEVELS from which it is shown there, or ABSENT. */
export type Presence = string;

const ABSENT = 9;

export const presenceWhere = (holds: (view: View) => boolean, level: Level = "core"): Presence =>
  VIEWS.map((view) => (holds(view) ? LEVELS.indexOf(level) : ABSENT)).join("");

/** A whole is shown wherever one of its parts is. */
export const unionOf = (parts: Presence[]): Presence =>
  VIEWS.map((_, index) => Math.min(ABSENT, ...parts.map((part) => Number(part[index])))).join("");

/** The level from which it is shown, if it holds in this view at all. */
export function levelIn(presence: Presence, { version, setup }: View): Level | undefined {
  return LEVELS[Number(presence[VIEWS.findIndex((view) => view.version === version && view.setup === setup)])];
}

export function isShown(presence: Presence, choice: Choice): boolean {
  const level = levelIn(presence, choice);
  return level !== undefined && LEVELS.indexOf(level) <= LEVELS.indexOf(choice.level);
}

/** The smallest change of a choice that shows it. A reader's set-up is kept before their version. */
export function nearestChoice(presence: Presence, choice: Choice): Choice | undefined {
  const distance = ({ version, setup }: View): number =>
    Math.abs(VERSIONS.indexOf(version) - VERSIONS.indexOf(choice.version)) +
    (setup === choice.setup ? 0 : VERSIONS.length) +
    (setup === "bare" && version !== choice.version && !hasProfile(version) ? 2 * VERSIONS.length : 0);
  const [view] = VIEWS.filter((one) => levelIn(presence, one)).sort((one, other) => distance(one) - distance(other));
  if (!view) return undefined;
  const level = LEVELS.slice(LEVELS.indexOf(choice.level)).find((one) => isShown(presence, { ...view, level: one }));
  return level && { ...view, level };
}

/** "2.7, 3.2 to 3.5" */
function ranges(all: string[], some: string[]): string {
  const stretches: string[][] = [];
  for (const [index, line] of all.entries()) {
    if (!some.includes(line)) continue;
    if (some.includes(all[index - 1] ?? "")) stretches.at(-1)?.push(line);
    else stretches.push([line]);
  }
  return stretches.map((lines) => (lines.length > 1 ? `${lines[0]} to ${lines.at(-1)}` : lines[0])).join(", ");
}

export const holdsEverywhere = (presence: Presence): boolean => !presence.includes(`${ABSENT}`);

/** The versions in which it holds, for each set-up that has any. */
function sidesOf(presence: Presence): string[] {
  const sides = [
    { name: "Boot", key: "boot", views: VIEWS.filter(({ setup }) => setup === "boot") },
    {
      name: "bare Spring",
      key: "spring",
      views: VIEWS.filter(({ setup, version }) => setup === "bare" && hasProfile(version)),
    },
  ] as const;
  return sides.flatMap(({ name, key, views }) => {
    const linesOf = (some: readonly View[]): string[] => [...new Set(some.map(({ version }) => version[key]))];
    const [all, some] = [linesOf(views), linesOf(views.filter((view) => levelIn(presence, view)))];
    if (some.length === 0) return [];
    return some.length === all.length ? `${name} (every version)` : `${name} ${ranges(all, some)}`;
  });
}

/** Such as "Boot 2.7 and bare Spring 5.3". */
export const listViews = (presence: Presence): string => sidesOf(presence).join(" and ") || "no stock release";

/** For a label, which stresses that a set-up is missing: "only Boot 3.2 to 4.2". */
export function describePresence(presence: Presence): string {
  if (holdsEverywhere(presence)) return "every version, Boot or bare";
  return `${sidesOf(presence).length === 1 ? "only " : ""}${listViews(presence)}`;
}

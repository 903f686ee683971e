import { DEFAULT_SETUP, type Profile, SETUPS, type SetupName } from "../../protocol";
import { type Level, levelOf, oneLine, type StageName, stageOf } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import type { CatalogueEntry } from "./catalogue";
import { IdIndex } from "./ids";
import { noteRetired, retiredAs } from "./retired";
import { tagFilter } from "./tags";
import { holdsIn } from "./version-tags";

/** A row's key may itself hold commas and spaces. */
const ITEM_OF_LIST = /(?:\[[^\]]*\]|[^\s,;])+/g;

/** What one `--only` means: an id, a list of ids, or a scenario's id with its title. */
function namesIn(typed: string, index: IdIndex<CatalogueEntry>): string[] {
  const whole = index.resolve(typed);
  if (whole) return [whole];
  const items = typed.match(ITEM_OF_LIST) ?? [typed];
  const start = items[0].replace(/:$/, "");
  const first = index.scenario(index.resolve(start)) ?? retiredAs(start);
  if (first?.name.includes(" ") && oneLine(typed).includes(oneLine(first.name))) return [first.id];
  return items.map((item) => {
    const name = index.resolve(item) ?? retiredAs(item)?.id;
    if (name) return name;
    throw new NoVerdictError(
      `There is no area, rule or scenario "${item}". The nearest is ${index.nearestName(item)}.`,
    );
  });
}

export interface Selection {
  selected: CatalogueEntry[];
  /** What each name in `--only` stands for. */
  named: Map<string, CatalogueEntry[]>;
  /** The retired ids in `--only`. If it has no others, nothing is selected. */
  retired: string[];
}

/** What each value of `--level` takes. */
export const LEVELS_UP_TO = {
  core: ["core"],
  standard: ["core", "standard"],
  all: ["core", "standard", "edge"],
} satisfies Record<string, Level[]>;

/** A scenario is selected if it meets all of these. */
export interface Criteria {
  only?: string[];
  tags?: string;
  level?: keyof typeof LEVELS_UP_TO;
  stage?: StageName[];
}

function isOfRank(tags: string[], { level = "all", stage = [] }: Criteria): boolean {
  const levels: Level[] = LEVELS_UP_TO[level];
  return levels.includes(levelOf(tags)) && (stage.length === 0 || stage.some((name) => name === stageOf(tags)));
}

/** Applies the criteria. Choosing nothing is an error, so that a typo can't turn a gate green. */
export function select(catalogue: CatalogueEntry[], criteria: Criteria): Selection {
  const { only = [], tags = "" } = criteria;
  if (catalogue.length === 0) throw new NoVerdictError("The files that were named hold no scenario.");
  const index = new IdIndex(catalogue);
  const atPlace = new Map(catalogue.map(({ file, line, id }) => [`${file}:${line}`, id]));
  const names = only.flatMap((typed) => atPlace.get(typed) ?? namesIn(typed, index));
  const retired = names.filter((name) => !index.resolve(name));
  const named = new Map(names.flatMap((name) => (index.resolve(name) ? [[name, index.within(name)]] : [])));
  if (retired.length > 0 && named.size === 0) return { selected: [], named, retired };
  const wanted = new Set([...named.values()].flat());
  const hasTags = tagFilter(tags, new Set(catalogue.flatMap((entry) => entry.tags)));
  const ofAnyRank = catalogue.filter((entry) => (named.size === 0 || wanted.has(entry)) && hasTags(entry.tags));
  const selected = ofAnyRank.filter((entry) => isOfRank(entry.tags, criteria));
  if (selected.length === 0) {
    const why = ofAnyRank.length > 0 ? ` ${criteria.stage ? "--stage" : "--level"} leaves out all the rest.` : "";
    throw new NoVerdictError(`The selection matches no scenario.${why}`);
  }
  return { selected, named, retired };
}

/** Notes the retired ids that were asked for, and tells whether that leaves the command nothing to do. */
export function isAllRetired({ selected, retired }: Selection): boolean {
  noteRetired(
    retired,
    selected.length > 0 ? "Take it out of your selection." : "Nothing else is selected, so nothing runs.",
  );
  return selected.length === 0;
}

export function forProfile(selected: CatalogueEntry[], profile: Profile, setup = DEFAULT_SETUP): CatalogueEntry[] {
  const holdingIn = (candidate: SetupName): CatalogueEntry[] =>
    selected.filter(({ tags }) => holdsIn(profile, tags, candidate));
  const holding = holdingIn(setup);
  if (holding.length > 0) return holding;
  const other = SETUPS.find((candidate) => holdingIn(candidate).length > 0);
  if (other)
    throw new NoVerdictError(`None of the selected scenarios holds in the set-up ${setup}. Use --setup ${other}.`);
  throw new NoVerdictError(
    `None of the selected scenarios holds in the profile ${profile}. Choose another with --profile.`,
  );
}

/** The scenarios to run. It warns of what was asked for by name, and has none among them. */
export function entriesToRun({ selected, named }: Selection, profile: Profile, setup: SetupName): CatalogueEntry[] {
  const entries = forProfile(selected, profile, setup);
  const running = new Set(entries);
  const idle = [...named].filter(([, within]) => !within.some((entry) => running.has(entry)));
  warn(
    idle.map(
      ([name]) =>
        `nothing of ${name} runs: --tags, --level, --stage, the profile ${profile} or the set-up ${setup} leaves it out.`,
    ),
  );
  return entries;
}

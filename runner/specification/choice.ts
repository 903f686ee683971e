// From a command's arguments to scenarios that are fit to run, before an adapter is started for them.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import { type StageSizes, stageSizes, stageTag } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { FEATURES_FOLDER } from "../installation/kit";
import { type CatalogueEntry, catalogueOf, featurePaths, loadCatalogue, loadFeatureFiles } from "./catalogue";
import { shownPath } from "./feature-file";
import { fileIn } from "./ids";
import { chooseOwn } from "./own-features";
import { type Criteria, type Selection, select } from "./selection";
import { holdsIn } from "./version-tags";

export interface Choice extends Selection {
  /** The arguments that are the user's own files and folders. */
  features: string[];
  /** Every scenario, unless `isExcerpt`. */
  catalogue: CatalogueEntry[];
  /** Only the files that the selection needs were read. */
  isExcerpt?: boolean;
}

/** A bare word in lower case is more likely a folder that has gone missing, and must not run the kit's area instead. */
const ID_FORM = /^@?(?:[A-Z]+(?:,|$)|[A-Za-z]+\p{Pd}\d+(?:\.\d|[, ]|$))/u;

/** An argument that is no file may be an id, or `FILE:LINE`. */
function sortArguments(typed: string[]): { features: string[]; ids: string[] } {
  const features = new Set<string>();
  const ids: string[] = [];
  const places: string[] = [];
  for (const argument of typed) {
    const file = fileIn(argument);
    if (lookAt(argument)) features.add(argument);
    else if (file && lookAt(file)) places.push(argument);
    else if (ID_FORM.test(argument)) ids.push(argument);
    else features.add(argument);
  }
  const [whole] = features;
  if (places.length === 0) return { features: [...features], ids };
  if (whole) throw new NoVerdictError(`${places[0]} would leave out all of ${whole}. Name only files, or only lines.`);
  const files = [...new Set(places.flatMap((place) => fileIn(place) ?? []))];
  return { features: files, ids: [...ids, ...places.map((place) => shownPath(resolve(place)))] };
}

/** The tags of which every selected scenario has one, if the criteria tell that much. */
function tagsAskedFor({ only = [], level, stage }: Criteria): string[] | undefined {
  if (only.length === 0) return stage?.map(stageTag) ?? (level === "core" ? ["@core"] : undefined);
  const ids = only.flatMap((typed) => typed.toUpperCase().split(/,(?![^[]*\])/));
  const tags = ids.flatMap((id) => /^@?([A-Z]+(?:-\d+)?)(?:\.\d+(?:\[[\w-]+\])?)?$/.exec(id)?.[1] ?? []);
  return tags.length === ids.length ? tags.map((tag) => `@${tag}`) : undefined;
}

/** Parsing every feature takes longer than running a rule. Nothing comes of an id that is not plainly in some file. */
export function chooseFromExcerpt(criteria: Criteria): Choice | undefined {
  const tags = tagsAskedFor(criteria);
  if (!tags) return undefined;
  const texts = featurePaths(FEATURES_FOLDER).map((path) => ({ path, text: readFileSync(path, "latin1") }));
  const withAny = (wanted: string[]): typeof texts =>
    texts.filter(({ text }) => new RegExp(String.raw`(${wanted.join("|")})\b`).test(text));
  // Only all of a stage's files can tell whether the selection has all of that stage.
  const stages = withAny(tags).flatMap(({ text }) => text.match(/@stage-[\w-]+/g) ?? []);
  const paths = withAny([...tags, ...new Set(stages)]).map(({ path }) => path);
  try {
    const catalogue = catalogueOf(loadFeatureFiles(paths));
    return { features: [], catalogue, isExcerpt: paths.length < texts.length, ...select(catalogue, criteria) };
  } catch (error) {
    // The whole catalogue has the better advice.
    if (error instanceof NoVerdictError) return undefined;
    throw error;
  }
}

interface Options extends Criteria {
  /** A baseline is checked against every id. */
  baseline?: string;
}

export function chooseScenarios(typed: string[], { only = [], tags, level, stage, baseline }: Options): Choice {
  const { features, ids } = sortArguments(typed);
  const criteria = { only: [...only, ...ids], tags, level, stage };
  if (features.length === 0) {
    const excerpt = tags || baseline ? undefined : chooseFromExcerpt(criteria);
    if (excerpt) return excerpt;
    const catalogue = loadCatalogue();
    return { features, catalogue, ...select(catalogue, criteria) };
  }

  return { features, ...chooseOwn(features, criteria) };
}

/** A run of files that the user named has no stages, as those may hold any part of one. */
export const stageSizesIn = ({ features, catalogue }: Choice, profile: Profile, setup: SetupName): StageSizes =>
  stageSizes(features.length > 0 ? [] : catalogue.filter(({ tags }) => holdsIn(profile, tags, setup)));

// From a command's arguments to scenarios that are fit to run, before an adapter is started for them.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { FEATURES_FOLDER } from "../installation/kit";
import { type CatalogueEntry, catalogueOf, featurePaths, loadCatalogue, loadFeatureFiles } from "./catalogue";
import { shownPath } from "./feature-file";
import { fileIn } from "./ids";
import { chooseOwn } from "./own-features";
import { type Selection, select } from "./selection";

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

/** Parsing every feature takes longer than running a rule. Nothing comes of an id that is not plainly in some file. */
export function chooseFromExcerpt(only: string[]): Choice | undefined {
  const ids = only.flatMap((typed) => typed.toUpperCase().split(/,(?![^[]*\])/));
  const tags = ids.map((id) => /^@?([A-Z]+(?:-\d+)?)(?:\.\d+(?:\[[\w-]+\])?)?$/.exec(id)?.[1]);
  if (tags.length === 0 || tags.includes(undefined)) return undefined;
  const hasTag = new RegExp(String.raw`@(${tags.join("|")})\b`);
  const all = featurePaths(FEATURES_FOLDER);
  const paths = all.filter((path) => hasTag.test(readFileSync(path, "latin1")));
  try {
    const catalogue = catalogueOf(loadFeatureFiles(paths));
    return { features: [], catalogue, isExcerpt: paths.length < all.length, ...select(catalogue, { only }) };
  } catch (error) {
    // The whole catalogue has the better advice.
    if (error instanceof NoVerdictError) return undefined;
    throw error;
  }
}

interface Criteria {
  only?: string[];
  tags?: string;
  /** A baseline is checked against every id. */
  baseline?: string;
}

export function chooseScenarios(typed: string[], { only = [], tags, baseline }: Criteria): Choice {
  const { features, ids } = sortArguments(typed);
  const criteria = { only: [...only, ...ids], tags };
  if (features.length === 0) {
    const excerpt = tags || baseline ? undefined : chooseFromExcerpt(criteria.only);
    if (excerpt) return excerpt;
    const catalogue = loadCatalogue();
    return { features, catalogue, ...select(catalogue, criteria) };
  }

  return { features, ...chooseOwn(features, criteria) };
}

// From a command's arguments to scenarios that are fit to run, before an adapter is started for them.
import { resolve } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { refuseIfAny, warn } from "../ending/problems";
import { lookAt } from "../files/find";
import { type CatalogueEntry, catalogueOf, loadCatalogue, loadFeatureFiles } from "./catalogue";
import { Descriptions } from "./descriptions";
import { doubtsAboutFile, doubtsAboutNames, doubtsAboutSteps } from "./doubts";
import { type FeatureFile, scenariosIn, shownPath } from "./feature-file";
import { fileIn } from "./ids";
import { unknownSteps, withMendedSteps } from "./known-steps";
import { type Selection, select } from "./selection";

export interface Choice extends Selection {
  /** The arguments that are the user's own files and folders. */
  features: string[];
  catalogue: CatalogueEntry[];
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

/** Like an unknown step, a lost one stops only the runs that would need it. */
function lostSteps(featureFile: FeatureFile, descriptions: Descriptions, places: Set<string>): string[] {
  const isSelected = ({ location }: { location: { line: number } }): boolean =>
    places.has(`${featureFile.file}:${location.line}`);
  const parts = scenariosIn(featureFile)
    .filter(
      ({ scenario }) => isSelected(scenario) || scenario.examples.some(({ tableBody }) => tableBody.some(isSelected)),
    )
    .flatMap(({ scenario, backgrounds }) => [...backgrounds, scenario]);
  return [...new Set(parts)].flatMap((part) => descriptions.lostSteps(part));
}

const asWording = (problem: string) => () => problem;

export function chooseScenarios(typed: string[], { only = [], tags }: { only?: string[]; tags?: string }): Choice {
  const { features, ids } = sortArguments(typed);
  const criteria = { only: [...only, ...ids], tags };
  if (features.length === 0) {
    const catalogue = loadCatalogue();
    return { features, catalogue, ...select(catalogue, criteria) };
  }

  const files = loadFeatureFiles(features);
  const described = files.map((file) => ({ file, descriptions: new Descriptions(file) }));
  refuseIfAny(described.flatMap(({ descriptions }) => descriptions.lostScenarios()).map(asWording));
  warn([...doubtsAboutNames(features), ...files.flatMap(doubtsAboutFile)]);

  const catalogue = catalogueOf(files).map(withMendedSteps);
  const selection = select(catalogue, criteria);
  const places = new Set(selection.selected.map(({ file, line }) => `${file}:${line}`));
  const lost = described.flatMap(({ file, descriptions }) => lostSteps(file, descriptions, places));
  refuseIfAny([...lost.map(asWording), ...unknownSteps(selection.selected)]);
  warn(doubtsAboutSteps(selection.selected));
  return { features, catalogue, ...selection };
}

// A user's features are checked for slips that Gherkin lets pass. The kit's own are checked before they are released.
import { refuseIfAny, warn } from "../ending/problems";
import { type CatalogueEntry, catalogueOf, loadFeatureFiles } from "./catalogue";
import { Descriptions } from "./descriptions";
import { doubtsAboutComponents, doubtsAboutFile, doubtsAboutNames, doubtsAboutSteps } from "./doubts";
import { type FeatureFile, scenariosIn } from "./feature-file";
import { mended, unknownSteps } from "./known-steps";
import { type Criteria, type Selection, select } from "./selection";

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

export function chooseOwn(features: string[], criteria: Criteria): Selection & { catalogue: CatalogueEntry[] } {
  const files = loadFeatureFiles(features);
  const described = files.map((file) => ({ file, descriptions: new Descriptions(file) }));
  refuseIfAny(described.flatMap(({ descriptions }) => descriptions.lostScenarios()).map(asWording));
  warn([...doubtsAboutNames(features), ...files.flatMap(doubtsAboutFile)]);

  const catalogue = catalogueOf(files).map(mended);
  const selection = select(catalogue, criteria);
  const places = new Set(selection.selected.map(({ file, line }) => `${file}:${line}`));
  const lost = described.flatMap(({ file, descriptions }) => lostSteps(file, descriptions, places));
  refuseIfAny([...lost.map(asWording), ...unknownSteps(selection.selected)]);
  warn([...doubtsAboutSteps(selection.selected), ...doubtsAboutComponents(selection.selected)]);
  return { catalogue, ...selection };
}

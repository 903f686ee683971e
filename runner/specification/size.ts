// Outlines and backgrounds multiply, so a small file can stand for a huge run. This counts before anything is built.
import type { Examples, Location, Step } from "@cucumber/messages";
import { NoVerdictError } from "../ending/exit";
import { totalSize } from "../files/find";
import { inFigures, inMebibytes, LIMITS } from "../files/limits";
import { type FeatureFile, type PlacedScenario, scenariosIn, shownPath } from "./feature-file";
import { WrittenSize } from "./parsing";
import { overLimit, SPLIT_ADVICE, Tally } from "./tally";

export function requireReadableSize(paths: string[]): void {
  if (paths.length > LIMITS.featureFiles) {
    throw new NoVerdictError(
      `There are ${inFigures(paths.length)} feature files, and the limit is ${inFigures(LIMITS.featureFiles)}. ${SPLIT_ADVICE}`,
    );
  }
  const size = totalSize(paths);
  if (size <= LIMITS.featureBytes) return;
  const alone = paths.find((path) => totalSize([path]) > LIMITS.featureBytes);
  const what = alone
    ? `${shownPath(alone)} has ${inMebibytes(totalSize([alone]))}`
    : `The features have ${inMebibytes(size)}`;
  throw new NoVerdictError(`${what}, and the limit for a run is ${inMebibytes(LIMITS.featureBytes)}. ${SPLIT_ADVICE}`);
}

/** An empty cell costs as much to carry as a short one. */
const textOf = ({ text, dataTable, docString }: Step): string =>
  [
    text,
    docString?.content,
    docString?.mediaType,
    ...(dataTable?.rows ?? []).flatMap(({ cells }) => cells.map(({ value }) => value)),
  ].join(" | ");

/** Tells how long a text gets with a row's values filled in. */
function lengthWithRow(text: string, { tableHeader }: Partial<Examples>): (values: string[]) => number {
  const uses = (tableHeader?.cells ?? []).map(({ value }) => text.split(`<${value}>`).length - 1);
  return (values) => uses.reduce((sum, count, column) => sum + count * (values[column]?.length ?? 0), text.length);
}

/** Adds up the features of one run, and refuses them as soon as they pass a limit. */
export class RunSize {
  /** The parser counts this. */
  readonly written = new WrittenSize();
  private readonly writtenOut = new Tally();

  add(featureFile: FeatureFile): void {
    for (const placed of scenariosIn(featureFile)) this.addScenario(placed, featureFile);
  }

  private addScenario({ scenario, rule, backgrounds }: PlacedScenario, { file, feature }: FeatureFile): void {
    const atMost = (count: number, limit: number, what: string, { line }: Location): void => {
      if (count > limit) throw overLimit(`${file}:${line}`, limit, what);
    };
    const place = `${file}:${scenario.location.line}`;
    const steps = [...backgrounds, scenario].flatMap((part) => part.steps);
    for (const { dataTable, location } of steps) {
      atMost(dataTable?.rows.length ?? 0, LIMITS.stepTableRows, "rows in a step's table", location);
    }
    const stepRows = steps.flatMap(({ dataTable }) => dataTable?.rows ?? []);
    const stepCells = stepRows.reduce((sum, { cells }) => sum + cells.length, 0);
    // The results repeat the words around a scenario for each of its rows.
    const around = [feature, rule].flatMap((part) => [part?.name, part?.description]);
    const tags = [feature, rule, scenario].flatMap((part) => part?.tags ?? []).map(({ name }) => name);
    const whole = [scenario.name, ...around, ...tags, ...steps.map(textOf)].join(" ");

    const tables: Partial<Examples>[] = scenario.examples.length > 0 ? [...scenario.examples] : [{}];
    for (const examples of tables) {
      const rows = examples.tableBody ?? [{ cells: [], location: scenario.location }];
      atMost(
        examples.tableHeader?.cells.length ?? 0,
        LIMITS.examplesColumns,
        "columns of examples",
        examples.location ?? scenario.location,
      );
      const ownTags = (examples.tags ?? []).map(({ name }) => name);
      this.writtenOut.add("scenarios", rows.length, place);
      this.writtenOut.add("steps", rows.length * steps.length, place);
      this.writtenOut.add("tags", rows.length * (tags.length + ownTags.length), place);
      this.writtenOut.add("tableRows", rows.length * stepRows.length, place);
      this.writtenOut.add("tableCells", rows.length * stepCells, place);
      const wholeLength = lengthWithRow(whole + ownTags.join(" "), examples);
      const stepLengths = scenario.steps.map(({ text }) => lengthWithRow(text, examples));
      for (const { cells, location } of rows) {
        const values = cells.map(({ value }) => value);
        for (const length of stepLengths)
          atMost(length(values), LIMITS.lineCharacters, "characters in a step", location);
        this.writtenOut.add("characters", wholeLength(values), place);
      }
    }
  }
}

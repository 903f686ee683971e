// Outlines and backgrounds multiply, so a small file can stand for a huge run. This counts before anything is built.
import type { Examples, Step } from "@cucumber/messages";
import { NoVerdictError } from "../ending/exit";
import { totalSize } from "../files/find";
import { inFigures, inMebibytes, LIMITS } from "../files/limits";
import { type FeatureFile, type PlacedScenario, scenariosIn, shownPath } from "./feature-file";

const ADVICE = "Split the features over several runs.";

export function requireReadableSize(paths: string[]): void {
  if (paths.length > LIMITS.featureFiles) {
    throw new NoVerdictError(
      `There are ${inFigures(paths.length)} feature files, and the limit is ${inFigures(LIMITS.featureFiles)}. ${ADVICE}`,
    );
  }
  const size = totalSize(paths);
  if (size <= LIMITS.featureBytes) return;
  const alone = paths.find((path) => totalSize([path]) > LIMITS.featureBytes);
  const what = alone
    ? `${shownPath(alone)} has ${inMebibytes(totalSize([alone]))}`
    : `The features have ${inMebibytes(size)}`;
  throw new NoVerdictError(`${what}, and the limit for a run is ${inMebibytes(LIMITS.featureBytes)}. ${ADVICE}`);
}

/** An empty cell costs as much to carry as a short one. */
const textOf = ({ text, dataTable, docString }: Step): string =>
  [text, docString?.content, ...(dataTable?.rows ?? []).flatMap(({ cells }) => cells.map(({ value }) => value))].join(
    " | ",
  );

/** Tells how long a text gets with a row's values filled in. */
function lengthWithRow(text: string, { tableHeader }: Partial<Examples>): (values: string[]) => number {
  const uses = (tableHeader?.cells ?? []).map(({ value }) => text.split(`<${value}>`).length - 1);
  return (values) => uses.reduce((sum, count, column) => sum + count * (values[column]?.length ?? 0), text.length);
}

/** Adds up the features of one run, and refuses them as soon as they pass a limit. */
export class RunSize {
  private readonly totals = { scenarios: 0, steps: 0, characters: 0 };

  add(featureFile: FeatureFile): void {
    for (const placed of scenariosIn(featureFile)) this.addScenario(placed, featureFile);
  }

  private addScenario({ scenario, rule, backgrounds }: PlacedScenario, { file, feature }: FeatureFile): void {
    const atMost = (count: number, limit: number, what: string, { line } = scenario.location, advice = ""): void => {
      if (count > limit)
        throw new NoVerdictError(`${file}:${line}: this is over the limit of ${inFigures(limit)} ${what}.${advice}`);
    };
    const count = (total: keyof RunSize["totals"], more: number, what: string): void => {
      this.totals[total] += more;
      atMost(this.totals[total], LIMITS[total], `${what} in a run`, scenario.location, ` ${ADVICE}`);
    };
    const steps = [...backgrounds, scenario].flatMap((part) => part.steps);
    for (const { dataTable, location } of steps) {
      atMost(dataTable?.rows.length ?? 0, LIMITS.stepTableRows, "rows in a step's table", location);
    }
    // The results repeat the words around a scenario for each of its rows.
    const around = [feature, rule].flatMap((part) => [part?.name, part?.description]);
    const tags = [feature, rule, scenario].flatMap((part) => part?.tags ?? []).map(({ name }) => name);
    const whole = [scenario.name, ...around, ...tags, ...steps.map(textOf)].join(" ");

    const tables: Partial<Examples>[] = scenario.examples.length > 0 ? [...scenario.examples] : [{}];
    for (const examples of tables) {
      const rows = examples.tableBody ?? [{ cells: [], location: scenario.location }];
      atMost(examples.tableHeader?.cells.length ?? 0, LIMITS.examplesColumns, "columns of examples", examples.location);
      count("scenarios", rows.length, "scenarios and rows of outlines");
      count("steps", rows.length * steps.length, "steps");
      const wholeLength = lengthWithRow(whole, examples);
      const stepLengths = scenario.steps.map(({ text }) => lengthWithRow(text, examples));
      for (const { cells, location } of rows) {
        const values = cells.map(({ value }) => value);
        for (const length of stepLengths)
          atMost(length(values), LIMITS.lineCharacters, "characters in a step", location);
        count("characters", wholeLength(values), "characters, with backgrounds and outlines written out,");
      }
    }
  }
}

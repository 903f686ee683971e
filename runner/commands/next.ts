import { Command } from "commander";
import {
  commandLine,
  describeSubject,
  describeUnknownCapability,
  formatNext,
  judgeStages,
  type Obstacle,
  printable,
  type ScenarioResult,
  STAGE_NAMES,
  stageOf,
  stageSizes,
  wantsColour,
} from "../../reporters";
import { type AdapterOptions, connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import { unknownCapabilities } from "../adapters/declarations";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import type { CatalogueEntry } from "../specification/catalogue";
import { chooseScenarios } from "../specification/choice";
import { definitionIn } from "../specification/definitions";
import { type Criteria, forProfile } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions, repeatAdapterFlags } from "./adapter-options";
import { STAGE_OPTION } from "./selection-options";

type NextOptions = AdapterOptions & Pick<Criteria, "stage">;

const isObstacle = ({ verdict }: ScenarioResult): boolean => verdict !== "passed";

const inStageOrder = (entries: CatalogueEntry[]): CatalogueEntry[] =>
  STAGE_NAMES.flatMap((name) => entries.filter(({ tags }) => stageOf(tags) === name));

function obstacleAmong(scenarios: ScenarioResult[], entries: CatalogueEntry[]): Obstacle | undefined {
  const scenario = scenarios.find(isObstacle);
  const entry = entries.find(({ id }) => id === scenario?.id);
  if (!scenario || !entry) return undefined;
  const stage = entries.filter(({ tags }) => stageOf(tags) === scenario.stage);
  return { scenario, definition: definitionIn(entry), place: stage.indexOf(entry) + 1, size: stage.length };
}

async function nextOn(adapter: RunningAdapter, core: CatalogueEntry[], options: NextOptions): Promise<ExitCode> {
  const [profile, setup] = [options.profile ?? adapter.info.profile, setupOf(adapter)];
  const entries = inStageOrder(forProfile(core, profile, setup));
  // A misspelt name would otherwise be asked for again and again.
  warn((unknownCapabilities(adapter.info) ?? []).map(describeUnknownCapability));
  // One at a time, so that it is always the first that stops it.
  const { scenarios, broken } = await runTrial(adapter, entries, { ...options, parallel: 1, stopsAt: isObstacle });
  if (broken) throw new NoVerdictError(adapter.withOutput(broken));

  const obstacle = obstacleAmong(scenarios, entries);
  const progress = {
    subject: describeSubject({ implementation: adapter.info, profile, setup }),
    passed: judgeStages(scenarios, stageSizes(entries)).flatMap(({ name, passed }) => (passed ? name : [])),
    obstacle,
    adapterFlags: commandLine(repeatAdapterFlags(options)),
  };
  console.log(formatNext(progress, wantsColour(process.stdout, process.env)));
  if (!obstacle) return EXIT.gateHolds;
  const { id, verdict } = obstacle.scenario;
  if (verdict === "error") throw new NoVerdictError(adapter.withOutput(`${id} ended in an error, and was not judged.`));
  if (verdict === "failed" && adapter.output?.text.trim())
    console.error(printable(adapter.withOutput("\nThe adapter wrote something.")));
  return EXIT.gateFails;
}

async function next(options: NextOptions): Promise<ExitCode> {
  const { selected } = chooseScenarios([], { level: "core", stage: options.stage });
  const adapter = await connectAdapter(options);
  return nextOn(adapter, selected, options).finally(() => adapter.stop());
}

export function nextCommand(): Command {
  const command = new Command("next").description(
    "run the stages in order, and show the first failure or the one capability to declare next",
  );
  return addAdapterOptions(command)
    .addOption(STAGE_OPTION)
    .action(async (options: NextOptions) => {
      process.exitCode = await next(options);
    });
}

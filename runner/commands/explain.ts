import { Command } from "commander";
import { describeSubject, formatExplanation, printable, wantsColour } from "../../reporters";
import { type AdapterOptions, connectAdapter, setupOf } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { chooseScenarios } from "../specification/choice";
import { fileIn } from "../specification/ids";
import { entriesToRun, type Selection } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions } from "./adapter-options";

async function explain(selection: Selection, options: AdapterOptions): Promise<void> {
  const adapter = await connectAdapter(options);
  try {
    const profile = options.profile ?? adapter.info.profile;
    const setup = setupOf(adapter);
    const { scenarios, broken } = await runTrial(adapter, entriesToRun(selection, profile, setup), options);
    const subject = describeSubject({ implementation: adapter.info, profile, setup });
    console.log(formatExplanation(scenarios, subject, wantsColour(process.stdout, process.env)));
    if (broken) throw new NoVerdictError(adapter.withOutput(broken));
    const failed = scenarios.some(({ verdict }) => verdict === "failed" || verdict === "error");
    if (failed && adapter.output?.text.trim())
      console.error(printable(adapter.withOutput("\nThe adapter wrote something.")));
  } finally {
    await adapter.stop();
  }
}

export function explainCommand(): Command {
  const command = new Command("explain")
    .description("show a rule or scenario, with the sequence of calls from a run of it")
    .argument("<id>", "an area, a rule or a scenario, such as INT-3.1")
    .argument("[features...]", "your own feature files or folders, in place of the kit's");
  return addAdapterOptions(command).action(async (id: string, features: string[], options: AdapterOptions) => {
    // `FILE:LINE` names its own feature file.
    const isPlace = features.length === 0 && fileIn(id) !== undefined;
    await explain(isPlace ? chooseScenarios([id], {}) : chooseScenarios(features, { only: [id] }), options);
  });
}

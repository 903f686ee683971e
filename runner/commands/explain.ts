import { Command } from "commander";
import { describeSubject, formatExplanation, wantsColour } from "../../reporters";
import { type AdapterOptions, connectAdapter } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { type CatalogueEntry, loadCatalogue } from "../specification/catalogue";
import { requireKnownSteps } from "../specification/known-steps";
import { forProfile, select } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions } from "./adapter-options";

async function explain(selected: CatalogueEntry[], options: AdapterOptions): Promise<void> {
  const adapter = await connectAdapter(options);
  try {
    const profile = options.profile ?? adapter.info.profile;
    const { scenarios, broken } = await runTrial(adapter, forProfile(selected, profile), options);
    const subject = describeSubject({ implementation: adapter.info, profile });
    console.log(formatExplanation(scenarios, subject, wantsColour(process.stdout, process.env)));
    if (broken) throw new NoVerdictError(adapter.withOutput(broken));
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
    const selected = select(loadCatalogue(features), { only: [id] });
    requireKnownSteps(selected);
    await explain(selected, options);
  });
}

import { describeSubject, formatExplanation, printable, wantsColour } from "../../reporters";
import { type AdapterOptions, type RunningAdapter, setupOf } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { entriesToRun, type Selection } from "../specification/selection";
import { runTrial } from "../trial/trial";

export async function explainOn(adapter: RunningAdapter, selection: Selection, options: AdapterOptions): Promise<void> {
  const profile = options.profile ?? adapter.info.profile;
  const setup = setupOf(adapter);
  const { scenarios, broken } = await runTrial(adapter, entriesToRun(selection, profile, setup), options);
  const subject = describeSubject({ implementation: adapter.info, profile, setup });
  console.log(formatExplanation(scenarios, subject, wantsColour(process.stdout, process.env)));
  if (broken) throw new NoVerdictError(adapter.withOutput(broken));
  const failed = scenarios.some(({ verdict }) => verdict === "failed" || verdict === "error");
  if (failed && adapter.output?.text.trim())
    console.error(printable(adapter.withOutput("\nThe adapter wrote something.")));
}

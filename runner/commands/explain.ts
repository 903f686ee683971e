import { Command } from "commander";
import { describeSubject, formatExplanation, printable, wantsColour } from "../../reporters";
import { type AdapterOptions, connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import { loadOwnSteps } from "../cucumber/own-steps";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { loadCatalogue } from "../specification/catalogue";
import { chooseFromExcerpt, chooseScenarios } from "../specification/choice";
import { fileIn, ID_START } from "../specification/ids";
import { entriesToRun, isAllRetired, type Selection } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions } from "./adapter-options";
import { REQUIRE_OPTION } from "./choices";
import { isId, listRules } from "./explain-listing";
import type { SelectionOptions } from "./selection-options";

async function explainOn(adapter: RunningAdapter, selection: Selection, options: AdapterOptions): Promise<void> {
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

async function explain(selection: Selection, options: AdapterOptions): Promise<void> {
  if (isAllRetired(selection)) return;
  const adapter = await connectAdapter(options);
  await explainOn(adapter, selection, options).finally(() => adapter.stop());
}

/** Words may come without quotes. What is, or looks like, a path is a feature. */
function sortArguments(first: string, rest: string[]): { query: string; features: string[] } {
  const isWord = (argument: string): boolean => /^[\p{L}\p{N}'-]+$/u.test(argument) && !lookAt(argument);
  const areWords = !ID_START.test(first) && !/^[A-Z]+$/.test(first) && rest.every(isWord);
  return areWords ? { query: [first, ...rest].join(" "), features: [] } : { query: first, features: rest };
}

async function explainOrList(
  first: string,
  rest: string[],
  options: AdapterOptions & Pick<SelectionOptions, "require">,
): Promise<void> {
  const { query, features } = sortArguments(first, rest);
  if (!query.trim()) throw new NoVerdictError("Name an id, a name of Spring's, or words to search for.");
  await loadOwnSteps(options.require);
  // `FILE:LINE` names its own feature file.
  const place = features.length === 0 ? fileIn(query) : undefined;
  if (place && !place.endsWith(".java")) return explain(chooseScenarios([query], {}), options);
  const excerpt = features.length === 0 ? chooseFromExcerpt({ only: [query] }) : undefined;
  if (excerpt) return explain(excerpt, options);
  const catalogue = loadCatalogue(features);
  if (isId(catalogue, query)) return explain(chooseScenarios(features, { only: [query] }), options);
  console.log(listRules(catalogue, query, features, wantsColour(process.stdout, process.env)));
}

export function explainCommand(): Command {
  const command = new Command("explain")
    .description("show a rule or scenario with its sequence of calls, or find rules by a name of Spring's or by words")
    .argument("<id|name|words>", 'such as INT-3.1, applyPreHandle, @ResponseStatus or "trailing slash"')
    .argument("[features...]", "your own feature files or folders, in place of the kit's");
  return addAdapterOptions(command).addOption(REQUIRE_OPTION).action(explainOrList);
}

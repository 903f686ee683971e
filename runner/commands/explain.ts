import { Command } from "commander";
import { describeSubject, formatExplanation, printable, wantsColour } from "../../reporters";
import { type AdapterOptions, connectAdapter, setupOf } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { type CatalogueEntry, loadCatalogue } from "../specification/catalogue";
import { chooseScenarios } from "../specification/choice";
import { fileIn, IdIndex } from "../specification/ids";
import { findByWords } from "../specification/lookup";
import { rulesOf } from "../specification/rules";
import { entriesToRun, type Selection } from "../specification/selection";
import { runTrial } from "../trial/trial";
import { addAdapterOptions } from "./adapter-options";
import { listRules } from "./explain-listing";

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

/** What starts like an id is taken for one, so that a mistyped id is not searched for as words. */
const ID_START = /^\s*@?[A-Za-z]+\p{Pd}\d/u;

function isId(catalogue: CatalogueEntry[], typed: string): boolean {
  const index = new IdIndex(catalogue);
  const isList = typed
    .split(/[\s,;]+/)
    .filter(Boolean)
    .every((item) => index.resolve(item));
  const isPlace = catalogue.some(({ file, line }) => `${file}:${line}` === typed);
  // Such as UTF-8 or ISO-8859-1.
  const isWord = !/^\s*@?[A-Za-z]+\p{Pd}\d+\.\d/u.test(typed) && findByWords(rulesOf(catalogue), typed).length > 0;
  return isList || isPlace || index.resolve(typed) !== undefined || (ID_START.test(typed) && !isWord);
}

/** Words may come without quotes. What is, or looks like, a path is a feature. */
function sortArguments(first: string, rest: string[]): { query: string; features: string[] } {
  const isWord = (argument: string): boolean => /^[\p{L}\p{N}'-]+$/u.test(argument) && !lookAt(argument);
  const areWords = !ID_START.test(first) && !/^[A-Z]+$/.test(first) && rest.every(isWord);
  return areWords ? { query: [first, ...rest].join(" "), features: [] } : { query: first, features: rest };
}

async function explainOrList(first: string, rest: string[], options: AdapterOptions): Promise<void> {
  const { query, features } = sortArguments(first, rest);
  if (!query.trim()) throw new NoVerdictError("Name an id, a name of Spring's, or words to search for.");
  // `FILE:LINE` names its own feature file.
  const place = features.length === 0 ? fileIn(query) : undefined;
  if (place && !place.endsWith(".java")) return explain(chooseScenarios([query], {}), options);
  const catalogue = loadCatalogue(features);
  if (isId(catalogue, query)) return explain(chooseScenarios(features, { only: [query] }), options);
  console.log(listRules(catalogue, query, features, wantsColour(process.stdout, process.env)));
}

export function explainCommand(): Command {
  const command = new Command("explain")
    .description("show a rule or scenario with its sequence of calls, or find rules by a name of Spring's or by words")
    .argument("<id|name|words>", 'such as INT-3.1, applyPreHandle, @ResponseStatus or "trailing slash"')
    .argument("[features...]", "your own feature files or folders, in place of the kit's");
  return addAdapterOptions(command).action(explainOrList);
}

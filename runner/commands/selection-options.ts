import { type Command, InvalidArgumentError, Option } from "commander";
import { STAGE_NAMES, type StageName } from "../../reporters";
import { type Criteria, LEVELS_UP_TO } from "../specification/selection";
import type { Shard } from "../trial/shards";
import { REQUIRE_OPTION, repeated, withChoices } from "./choices";

export interface SelectionOptions extends Criteria {
  require?: string[];
  shard?: Shard;
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^\s*(\d{1,6})\s*\/\s*(\d{1,6})\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw new InvalidArgumentError("Write it as I/N, with I from 1 to N, such as 2/4.");
  return { index, total };
}

const asTyped = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/^@(stage-)?/, "");

function parseStages(text: string, earlier: StageName[] = []): StageName[] {
  const stages = text.split(",").map((typed) => STAGE_NAMES.find((name) => name === asTyped(typed)));
  if (stages.includes(undefined)) throw new InvalidArgumentError(`The stages are ${STAGE_NAMES.join(", ")}.`);
  return [...earlier, ...stages.filter((stage) => stage !== undefined)];
}

export const STAGE_OPTION = new Option(
  "--stage <name>",
  `a stage of the core (${STAGE_NAMES.join(", ")}); repeatable`,
).argParser(parseStages);

/** The arguments and flags that choose scenarios. */
export const addSelectionOptions = (command: Command): Command =>
  command
    .argument("[features...]", "your own feature files or folders, in place of the kit's; an id counts as --only")
    .option("--only <id>", "an area, a rule or a scenario, or a list of them; repeatable", repeated)
    .option("--tags <expression>", 'a Cucumber tag expression, such as "@http and not @quirk"')
    .addOption(
      withChoices(
        new Option("--level <level>", "core, core and standard, or the edge too (default: all)"),
        Object.keys(LEVELS_UP_TO),
        asTyped,
      ),
    )
    .addOption(STAGE_OPTION)
    .option("--shard <i/n>", "one of N shares of the selection; `report` merges their runs", parseShard)
    .addOption(REQUIRE_OPTION);

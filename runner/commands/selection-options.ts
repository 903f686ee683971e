import { type Command, InvalidArgumentError } from "commander";
import type { Shard } from "../trial/shards";
import { REQUIRE_OPTION, repeated } from "./choices";

export interface SelectionOptions {
  require?: string[];
  only?: string[];
  tags?: string;
  shard?: Shard;
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^\s*(\d{1,6})\s*\/\s*(\d{1,6})\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw new InvalidArgumentError("Write it as I/N, with I from 1 to N, such as 2/4.");
  return { index, total };
}

/** The arguments and flags that choose scenarios. */
export const addSelectionOptions = (command: Command): Command =>
  command
    .argument("[features...]", "your own feature files or folders, in place of the kit's; an id counts as --only")
    .option("--only <id>", "an area, a rule or a scenario, or a list of them; repeatable", repeated)
    .option("--tags <expression>", 'a Cucumber tag expression, such as "@http and not @quirk"')
    .option("--shard <i/n>", "one of N shares of the selection; `report` merges their runs", parseShard)
    .addOption(REQUIRE_OPTION);

import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import { execute } from "./commands/execute";
import { KIT_VERSION } from "./installation/kit";

// On a machine with much memory, V8 lets garbage grow to several times what a run holds before it collects any.
setFlagsFromString("--heap-growing-percent=20");

/** Loading all of the kit takes longer than running a scenario, so only the command that is asked for is loaded. */
const COMMANDS: Record<string, () => Command> = {
  run: () => require("./commands/run").runCommand(),
  next: () => require("./commands/next").nextCommand(),
  serve: () => require("./commands/serve").serveCommand(),
  explain: () => require("./commands/explain").explainCommand(),
  report: () => require("./commands/report").reportCommand(),
  compare: () => require("./commands/compare").compareCommand(),
  record: () => require("./commands/record").recordCommand(),
  fuzz: () => require("./commands/fuzz").fuzzCommand(),
  init: () => require("./commands/init").initCommand(),
  export: () => require("./commands/export").exportCommand(),
};

const program = new Command("dispatch-tck")
  .description("Checks an implementation of request dispatch against Spring MVC's behaviour.")
  .version(KIT_VERSION);

const asked = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
execute(program, () => (asked.length > 0 ? asked : Object.entries(COMMANDS)).map(([, load]) => load()));

import { Command } from "commander";
import { execute } from "./commands/execute";
import { explainCommand } from "./commands/explain";
import { exportCommand } from "./commands/export";
import { fuzzCommand } from "./commands/fuzz";
import { initCommand } from "./commands/init";
import { reportCommand } from "./commands/report";
import { runCommand } from "./commands/run";
import { serveCommand } from "./commands/serve";
import { KIT_VERSION } from "./installation/kit";

const program = new Command("dispatch-tck")
  .description("Checks an implementation of request dispatch against Spring MVC's behaviour.")
  .version(KIT_VERSION);

program.addCommand(runCommand());
program.addCommand(serveCommand());
program.addCommand(explainCommand());
program.addCommand(reportCommand());
program.addCommand(fuzzCommand());
program.addCommand(initCommand());
program.addCommand(exportCommand());

execute(program);

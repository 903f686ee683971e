import { Command, CommanderError } from "commander";
import { AdapterError } from "../protocol";
import { runCommand } from "./commands/run";
import { serveCommand } from "./commands/serve";
import { EXIT, NoVerdictError } from "./exit";
import { KIT_VERSION } from "./kit";

const program = new Command("dispatch-tck")
  .description("Checks an implementation of request dispatch against Spring MVC's behaviour.")
  .version(KIT_VERSION)
  .exitOverride();

for (const command of [runCommand(), serveCommand()]) program.addCommand(command.copyInheritedSettings(program));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.noVerdict;
    return;
  }
  const expected = error instanceof NoVerdictError || error instanceof AdapterError;
  console.error(expected ? `error: ${error.message}` : error);
  process.exitCode = EXIT.noVerdict;
});

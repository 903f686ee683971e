import { type Command, CommanderError } from "commander";
import { AdapterError } from "../../protocol";
import { EXIT, NoVerdictError } from "../ending/exit";
import { isInterrupted } from "../ending/interruption";
import { announceNoVerdict } from "../results/announce";

function explainFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.noVerdict;
    return;
  }
  process.exitCode = EXIT.noVerdict;
  if (error instanceof NoVerdictError || error instanceof AdapterError) {
    announceNoVerdict(error.message, process.argv.includes("--github"));
  } else {
    const hasOwnSteps = process.argv.some((argument) => argument.startsWith("--require"));
    console.error(
      hasOwnSteps ? "Nothing caught this error, of your steps or of the kit:" : "This is a bug in dispatch-tck:",
      error,
    );
  }
}

/** Runs a program on this process's arguments. However it goes wrong, the exit code is 2, never the gate's 1. */
export function execute(program: Command): void {
  for (const command of [program, ...program.commands]) command.exitOverride();
  // A reader that has seen enough, such as `head`, must not change the verdict.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.on("uncaughtException", (error) => {
    // After Ctrl-C the exit is already on its way.
    if (isInterrupted()) return;
    explainFailure(error);
    process.exit();
  });
  // A user's step may call process.exit, or leave Node with only a promise that nothing can settle.
  const refuseSuccess = (code: number): void => {
    if (code === 0)
      explainFailure(
        new NoVerdictError("The command ended early: some code exited, or waits for what can never happen."),
      );
  };
  process.on("exit", refuseSuccess);
  program
    .parseAsync()
    .catch(explainFailure)
    .finally(() => process.off("exit", refuseSuccess));
}

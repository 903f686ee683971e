import { inspect } from "node:util";
import { type Command, CommanderError } from "commander";
import { AdapterError } from "../../protocol";
import { splitHeader } from "../../steps/http/given-headers";
import { conceal, keepSecret } from "../../steps/secrets";
import { EXIT, NoVerdictError } from "../ending/exit";
import { isInterrupted, yieldToSignals } from "../ending/interruption";
import { watchOutput } from "../ending/output";
import { announceNoVerdict } from "../results/announce";

const isOfTheSystem = (error: unknown): error is NodeJS.ErrnoException => error instanceof Error && "syscall" in error;

function explainFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.noVerdict;
    return;
  }
  process.exitCode = EXIT.noVerdict;
  const github = process.argv.includes("--github");
  if (error instanceof NoVerdictError || error instanceof AdapterError) announceNoVerdict(error.message, github);
  else if (process.argv.some((argument) => argument.startsWith("--require")))
    console.error("Nothing caught this error, of your steps or of the kit:", conceal(inspect(error)));
  else if (isOfTheSystem(error)) announceNoVerdict(`The system refused an operation: ${error.message}.`, github);
  else console.error("This is a bug in dispatch-tck:", conceal(inspect(error)));
}

/** Before any parsing: after a flag that lacks its argument, a header is taken for something else, and is quoted. */
function keepHeadersSecret(words: string[]): void {
  for (const [index, word] of words.entries()) {
    const line = words[index - 1] === "--header" ? word : /^--header=(.*)/s.exec(word)?.[1];
    if (line?.includes(":")) keepSecret(...splitHeader(line));
  }
}

/** Commander quotes an unknown flag with all that is joined to it, and the flag may be a misspelt --header. */
const outputError = (text: string, write: (text: string) => void): void =>
  write(conceal(text.replace(/(?<=unknown option '-[^'=: ]*[=: ]).*(?=')/s, "…")));

async function parse(program: Command, loadCommands: () => Command[]): Promise<void> {
  keepHeadersSecret(process.argv);
  for (const command of loadCommands()) program.addCommand(command);
  for (const command of [program, ...program.commands]) command.exitOverride().configureOutput({ outputError });
  await program.parseAsync();
}

/** Runs a program on this process's arguments. However it goes wrong, the exit code is 2, never the gate's 1. */
export function execute(program: Command, loadCommands = (): Command[] => []): void {
  watchOutput();
  process.on("uncaughtException", (error) => {
    // After Ctrl-C the exit is already on its way.
    if (isInterrupted()) return;
    explainFailure(error);
    process.exit();
  });
  // A user's step may call process.exit, or leave Node with only a promise that nothing can settle.
  const refuseSuccess = (code: number): void => {
    if (code === 0 && !isInterrupted())
      explainFailure(
        new NoVerdictError("The command ended early: some code exited, or waits for what can never happen."),
      );
  };
  process.on("exit", refuseSuccess);
  parse(program, loadCommands)
    // Ctrl-C also reaches a program that the kit is waiting for, whose failure is then not worth a word.
    .catch((error: unknown) => yieldToSignals().then(() => explainFailure(error)))
    .finally(() => process.off("exit", refuseSuccess));
}

import { Command, InvalidArgumentError } from "commander";
import { describeSubject, printable, toPaste } from "../../reporters";
import { BUNDLED_NAMES, bundledLaunch } from "../adapters/bundled";
import { type AdapterOptions, startAdapter } from "../adapters/connect";
import { withImpliedSetup } from "../adapters/spring-release";
import { NoVerdictError } from "../ending/exit";
import { addLaunchOptions } from "./adapter-options";

function portNumber(text: string): number {
  const port = Number(text);
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw new InvalidArgumentError("A port is a number from 1 to 65535.");
  return port;
}

async function serve(name: string, typed: AdapterOptions & { port: number }): Promise<void> {
  const options = withImpliedSetup(typed);
  // Whoever attaches can't see the adapter's output, so it is passed on from the moment that it listens.
  let listening = false;
  const onOutput = (text: string): boolean => listening && process.stderr.write(printable(text));
  const adapter = await startAdapter(
    { ...(await bundledLaunch(name, { ...options, served: true })), onOutput },
    options,
    options.port,
  );
  listening = true;
  const { info, url } = adapter;
  console.log(`${describeSubject({ implementation: info, ...info })}, is listening. Stop it with Ctrl-C.`);
  console.log(`Attach with: ${toPaste("dispatch-tck run", ["--adapter", url])}`);
  const how = await adapter.exited;
  await adapter.stop();
  throw new NoVerdictError(adapter.withOutput(`The adapter ${how}.`));
}

export function serveCommand(): Command {
  const command = new Command("serve")
    .description("keep a bundled adapter running, to attach to")
    .argument("<name>", BUNDLED_NAMES.join(", "))
    .requiredOption("--port <port>", "the port to listen on", portNumber);
  return addLaunchOptions(command).action(serve);
}

import { setTimeout as pause } from "node:timers/promises";
import {
  AdapterClient,
  AdapterError,
  AdapterUnreachableError,
  DEFAULT_SETUP,
  type Info,
  type SetupName,
} from "../../protocol";
import { type Account, describeUnknownCapability } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { bundledLaunch } from "./bundled";
import { unknownCapabilities } from "./declarations";
import { freePort } from "./free-port";
import type { BundledOptions, Launch } from "./launch";
import type { OutputLog } from "./output-log";
import { withOwnTemporaryFolder } from "./own-temporary-folder";
import { ManagedProcess } from "./process";
import { withLocalPython } from "./python";
import { refuseUnaltered } from "./spring";
import { refuseBootVersion, withImpliedSetup } from "./spring-release";
import { refuseAdditions } from "./team-additions";

const POLL_INTERVAL_MS = 15;

export interface AdapterOptions extends BundledOptions {
  adapter: string;
  command?: string;
  /** In seconds, as on the command line. */
  startTimeout: number;
  timeout: number;
}

export const DEFAULT_ADAPTER_OPTIONS: AdapterOptions = { adapter: "reference", startTimeout: 60, timeout: 10 };

export interface RunningAdapter {
  url: string;
  info: Info;
  /** Never settles for an adapter that the kit only attached to. */
  exited: Promise<string>;
  /** Missing for an adapter that the kit only attached to. */
  output?: OutputLog;
  /** What took effect of a team's additions. */
  account?: Account;
  withOutput(message: string): string;
  /** Sends SIGTERM, and SIGKILL after `graceMs`. Tells whether SIGTERM was enough. */
  stop(graceMs?: number): Promise<boolean>;
}

export const setupOf = ({ info }: Pick<RunningAdapter, "info">): SetupName => info.setup ?? DEFAULT_SETUP;

/** The other set-up's scenarios would fail an adapter that is right. */
function requireSetup(info: Info, { setup }: AdapterOptions): Info {
  if (setup === undefined || setup === setupOf({ info })) return info;
  throw new NoVerdictError(
    `The adapter is in the set-up ${setupOf({ info })}, and --setup asks for ${setup}. It must take its set-up from DISPATCH_TCK_SETUP, and state it as "setup" in /_tck/info. Start a bundled one with serve --setup ${setup}.`,
  );
}

/** Lends a client whose calls may each take `timeout` seconds. */
export async function withClient<T>(
  url: string,
  timeout: number,
  use: (client: AdapterClient) => Promise<T>,
): Promise<T> {
  const client = new AdapterClient(url, timeout * 1000);
  try {
    return await use(client);
  } finally {
    await client.close();
  }
}

async function awaitInfo(
  client: AdapterClient,
  child: ManagedProcess,
  port: number,
  startTimeout: number,
): Promise<Info> {
  const deadline = Date.now() + startTimeout * 1000;
  for (;;) {
    try {
      return await client.info();
    } catch (error) {
      if (!(error instanceof AdapterUnreachableError)) throw error;
    }
    const ended = await Promise.race([child.exited, pause(POLL_INTERVAL_MS)]);
    if (ended) throw new AdapterError(`The adapter ${ended} before it listened.`);
    if (Date.now() > deadline) {
      throw new AdapterError(
        `The adapter did not listen on 127.0.0.1:${port} within ${startTimeout} s. It must take its port from PORT; if it is just slow, raise --start-timeout.`,
      );
    }
  }
}

export async function startAdapter(launch: Launch, options: AdapterOptions, wantedPort = 0): Promise<RunningAdapter> {
  const port = await freePort(wantedPort);
  const url = `http://127.0.0.1:${port}`;
  const child = new ManagedProcess({
    ...launch,
    env: {
      ...launch.env,
      PORT: `${port}`,
      DISPATCH_TCK_PROFILE: options.profile,
      DISPATCH_TCK_SETUP: options.setup ?? DEFAULT_SETUP,
    },
  });
  try {
    const timeout = Math.min(options.timeout, options.startTimeout);
    const info = await withClient(url, timeout, (client) => awaitInfo(client, child, port, options.startTimeout));
    return {
      url,
      info: requireSetup(info, options),
      account: await launch.takeAccount?.(async (other) => {
        await (await startAdapter(withOwnTemporaryFolder(other), options)).stop();
      }),
      exited: child.exited,
      output: child.output,
      withOutput: (message) => child.withOutput(message),
      stop: (graceMs) => child.stop(graceMs),
    };
  } catch (error) {
    await child.stop();
    throw error instanceof AdapterError ? new AdapterError(child.withOutput(error.message)) : error;
  }
}

async function attach(url: string, options: AdapterOptions): Promise<RunningAdapter> {
  if (!URL.canParse(url)) throw new NoVerdictError(`"${url}" is not a URL.`);
  const info = requireSetup(await withClient(url, options.timeout, (client) => client.info()), options);
  return { url, info, exited: new Promise(() => {}), withOutput: (message) => message, stop: async () => true };
}

/** The URL that was meant, if this is an address such as `localhost:8080`, or just a port of this machine. */
function urlOf(typed: string): string | undefined {
  if (/^https?:\/\//i.test(typed)) return typed.replace(/^\w+/, (scheme) => scheme.toLowerCase());
  if (/^:?\d{2,5}$/.test(typed)) return `http://127.0.0.1:${typed.replace(":", "")}`;
  return /^([\w.-]+|\[[\da-f:]+\]):\d{2,5}(\/.*)?$/i.test(typed) ? `http://${typed}` : undefined;
}

async function startOrAttach(options: AdapterOptions): Promise<RunningAdapter> {
  const { adapter, command, adapterVersion } = options;
  const url = urlOf(adapter.trim());
  if (adapterVersion && (command !== undefined || url)) {
    throw new NoVerdictError("--adapter-version is for bundled adapters. Leave it out with --command or a URL.");
  }
  if (command !== undefined || url) {
    refuseAdditions(options);
    refuseUnaltered(options);
    refuseBootVersion(options);
  }
  if (command?.trim() === "")
    throw new NoVerdictError("--command is empty. Give the command that starts your adapter.");
  if (command) return startAdapter({ command: withLocalPython(command) }, options);
  return url ? attach(url, options) : startAdapter(await bundledLaunch(adapter, options), options);
}

/** Starts the adapter that the options name, or attaches to it. The caller must `stop` it. */
export async function connectAdapter(options: AdapterOptions): Promise<RunningAdapter> {
  const adapter = await startOrAttach(withImpliedSetup(options));
  warn(unknownCapabilities(adapter.info)?.map(describeUnknownCapability) ?? []);
  return adapter;
}

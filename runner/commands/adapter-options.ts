import { type Command, InvalidArgumentError, Option } from "commander";
import { PROFILES, SETUPS } from "../../protocol";
import { giveHeader, MalformedHeaderError, VALUE_LEFT_OUT } from "../../steps/http/given-headers";
import { conceal } from "../../steps/secrets";
import { BUNDLED_NAMES } from "../adapters/bundled";
import { type AdapterOptions, DEFAULT_ADAPTER_OPTIONS } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { profileNamed } from "../specification/profile-name";
import { repeated, withChoices } from "./choices";

export function seconds(text: string): number {
  const value = Number(text.replace(/(?<=\d) ?s$/, ""));
  if (!(value > 0 && value <= 86_400))
    throw new InvalidArgumentError("Give a number of seconds, above zero and at most a day's.");
  return value;
}

function addHeader(line: string, names: string[] = []): string[] {
  try {
    return [...names, giveHeader(line)];
  } catch (error) {
    // Commander would quote the argument with an error of its own kind.
    throw error instanceof MalformedHeaderError ? new NoVerdictError(`--${error.message}`) : error;
  }
}

export const HEADER_OPTION = new Option(
  "--header <header>",
  '"Name: value", for every request that does not set it; the value is never stored or printed; repeatable',
).argParser(addHeader);

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };

export const addProfileOptions = (command: Command): Command =>
  command
    .addOption(
      withChoices(
        new Option("--profile <profile>", "the version of Spring to be judged against"),
        PROFILES,
        profileNamed,
      ),
    )
    .addOption(
      withChoices(new Option("--setup <name>", "how Spring is configured (default: bare)"), SETUPS, (typed) =>
        typed.trim().toLowerCase(),
      ),
    );

/** The flags that say which version of an adapter to start, and how it is configured. */
export function addLaunchOptions(command: Command): Command {
  return addProfileOptions(command)
    .option(
      "--with <addition>",
      "for Spring in boot: a .properties or .yml file, a JAR, a folder of classes or JARs, a pom.xml, or group:artifact:version; repeatable",
      repeated,
    )
    .option("--import <class>", "for Spring in boot: a configuration class; repeatable", repeated)
    .option("--host <file>", "for Spring: the Java file of your own container or bridge; --with adds what it needs")
    .option("--unaltered", "for Spring: leave out what the adapter alters; slower, and a definition can then run code")
    .option("--adapter-version <version>", "the framework's version, for a bundled adapter that fetches it")
    .option(
      "--boot-version <version>",
      "for Spring: a release of Boot, with the libraries that it brings; implies --setup boot",
    )
    .option(
      "--start-timeout <seconds>",
      "how long the adapter may take to listen",
      seconds,
      DEFAULT_ADAPTER_OPTIONS.startTimeout,
    )
    .option("--timeout <seconds>", "how long each call may take", seconds, DEFAULT_ADAPTER_OPTIONS.timeout);
}

/** The flags of every command that takes an adapter. */
export function addAdapterOptions(command: Command): Command {
  const adapter = new Option(
    "--adapter <name|url>",
    `a bundled adapter (${BUNDLED_NAMES.join(", ")}), or the URL of a running one`,
  );
  return addLaunchOptions(
    command
      .addOption(adapter.default(DEFAULT_ADAPTER_OPTIONS.adapter))
      .addOption(
        new Option("--command <command>", "a shell command that starts your adapter on $PORT").conflicts("adapter"),
      )
      .addOption(HEADER_OPTION),
  );
}

const changedLimit = (flag: string, limit: number | undefined, usual: number): string[] =>
  limit && limit !== usual ? [flag, `${limit}`] : [];

/** The flags that choose the same adapter again, and give it as much time. */
export function repeatAdapterFlags(options: AdapterOptions): string[] {
  const { adapter, command, profile, setup, adapterVersion } = options;
  return [
    ...(command ? ["--command", conceal(command)] : ["--adapter", adapter]),
    ...(profile ? ["--profile", profile] : []),
    ...(setup ? ["--setup", setup] : []),
    ...(options.with ?? []).flatMap((addition) => ["--with", addition]),
    ...(options.import ?? []).flatMap((name) => ["--import", name]),
    ...(options.header ?? []).flatMap((name) => ["--header", `${name}: ${VALUE_LEFT_OUT}`]),
    ...(options.host ? ["--host", options.host] : []),
    ...(options.unaltered ? ["--unaltered"] : []),
    ...(adapterVersion ? ["--adapter-version", adapterVersion] : []),
    ...(options.bootVersion ? ["--boot-version", options.bootVersion] : []),
    ...changedLimit("--start-timeout", options.startTimeout, DEFAULT_ADAPTER_OPTIONS.startTimeout),
    ...changedLimit("--timeout", options.timeout, DEFAULT_ADAPTER_OPTIONS.timeout),
  ];
}

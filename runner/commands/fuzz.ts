import { randomInt } from "node:crypto";
import { Command, InvalidArgumentError } from "commander";
import { AdapterClient, AdapterError } from "../../protocol";
import { OUT_OF_THE_WAY, plural, printable, toPaste } from "../../reporters";
import { conceal } from "../../steps/secrets";
import { type AdapterOptions, connectAdapter, type RunningAdapter, setupOf } from "../adapters/connect";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { unlessInterrupted } from "../ending/interruption";
import { AREAS, type Area, casesOf, MAX_SEED } from "../fuzz/cases";
import type { Difference, Side } from "../fuzz/comparison";
import { KnownCases } from "../fuzz/known/recognition";
import { Reach } from "../fuzz/reach";
import { search } from "../fuzz/search";
import { Spread } from "../fuzz/spread";
import { toGherkin } from "../fuzz/statements";
import { addAdapterOptions, repeatAdapterFlags, wholeNumber } from "./adapter-options";

const MAX_CASES = 1_000_000;

interface FuzzOptions extends AdapterOptions {
  against: string;
  seed?: number;
  cases: number;
  area?: Area[];
  keepGoing?: boolean;
}

const nameOf = ({ info }: RunningAdapter): string => printable(`${info.name} ${info.version}`);

/** All that is not the scenario is a comment, so that `run` takes the output as it is. */
function asScenario({ scenario, mismatch }: Difference, title: string, subject: string, again: string): string {
  const { message, sequence, actual = sequence?.actual.join(", ") } = conceal(mismatch);
  const comments = [
    `${subject}: ${message}`,
    ...(actual === undefined ? [] : [`Got: ${actual || "none"}`]),
    `Find it again: ${again}`,
  ];
  return [
    "",
    ...comments.map((comment) => `  # ${printable(comment).replaceAll("\n", " ")}`),
    `  Scenario: ${title}`,
    ...conceal(toGherkin(scenario)).map(printable),
  ].join("\n");
}

function commandFor(seed: number, options: FuzzOptions): string {
  const flags = [...repeatAdapterFlags(options), "--against", options.against, "--seed", `${seed}`, "--cases", "1"];
  return toPaste("dispatch-tck fuzz", flags);
}

async function compareAdapters(
  subject: RunningAdapter,
  standard: RunningAdapter,
  options: FuzzOptions,
): Promise<ExitCode> {
  const { seed = randomInt(MAX_SEED), cases, timeout } = options;
  const capabilities = new Set(subject.info.capabilities.filter((name) => standard.info.capabilities.includes(name)));
  if (!capabilities.has("handlers"))
    throw new NoVerdictError("The two adapters can't be compared: not both declare handlers.");
  const sideOf = ({ url, info }: RunningAdapter): Side => ({
    name: info.name,
    profile: info.profile,
    setup: setupOf({ info }),
    underContextPath: info.underContextPath,
    client: new AdapterClient(url, timeout * 1000),
    capabilities,
    timeoutMs: timeout * 1000,
  });
  const sides = [sideOf(subject), sideOf(standard)] as const;

  console.error(`Comparing ${nameOf(subject)} with ${nameOf(standard)} on ${plural(cases, "case")}, seed ${seed}.`);
  const [spread, reach, known] = [new Spread(), new Reach(capabilities), new KnownCases()];
  let differing = 0;
  try {
    for await (const examined of search(...sides, casesOf(seed, cases, options.area))) {
      spread.add(examined);
      reach.add(examined);
      known.add(examined);
      if (!examined.difference) continue;
      if (differing++ === 0) console.log("Feature: A difference found by fuzzing");
      const title = `What ${nameOf(standard)} does (${examined.area}, seed ${examined.seed})`;
      console.log(asScenario(examined.difference, title, nameOf(subject), commandFor(examined.seed, options)));
      if (options.keepGoing) continue;
      const run = toPaste("dispatch-tck run", ["found.feature", ...repeatAdapterFlags(options), ...OUT_OF_THE_WAY]);
      const advice = printable(`Save the scenario as found.feature, and run: ${run}`);
      console.error([...known.paragraphs(), `Case ${spread.compared} differs. ${advice}`].join("\n\n"));
      return EXIT.gateFails;
    }
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    throw new NoVerdictError(standard.withOutput(subject.withOutput(error.message)));
  } finally {
    await Promise.all(sides.map(({ client }) => client.close()));
  }
  if (spread.compared === 0)
    throw new NoVerdictError("Nothing was compared: no case could be played on both adapters.");
  const account = [spread, reach, ...known.paragraphs()].join("\n\n");
  const difference = known.paragraphs().length > 0 ? "new difference" : "difference";
  if (differing > 0) {
    console.error(`${account}\n\nA ${difference} in ${differing} of ${plural(spread.compared, "case")}.`);
    return EXIT.gateFails;
  }
  console.log(`${account}\n\nNo ${difference} in ${plural(spread.compared, "case")}.`);
  return EXIT.gateHolds;
}

async function fuzz(options: FuzzOptions): Promise<ExitCode> {
  const subject = await connectAdapter(options);
  try {
    const { against, startTimeout, timeout, profile = subject.info.profile } = options;
    const standard = await connectAdapter({
      adapter: against,
      profile,
      setup: setupOf(subject),
      startTimeout,
      timeout,
    });
    return await unlessInterrupted(compareAdapters(subject, standard, options)).finally(() => standard.stop());
  } finally {
    await subject.stop();
  }
}

function addArea(name: string, chosen: Area[] = []): Area[] {
  const area = AREAS.find((known) => known === name);
  if (!area) throw new InvalidArgumentError(`The areas are ${AREAS.join(", ")}.`);
  return [...chosen, area];
}

export function fuzzCommand(): Command {
  return addAdapterOptions(new Command("fuzz").description("look for requests on which two implementations differ"))
    .option(
      "--against <name|url>",
      "the adapter whose behaviour is expected, in the other's profile and set-up",
      "reference",
    )
    .option("--seed <number>", "repeats a run (default: a new one each time)", wholeNumber(0, MAX_SEED))
    .option("--cases <number>", "how many applications to generate", wholeNumber(1, MAX_CASES), 500)
    .option("--area <name>", `only cases of this area (repeatable): ${AREAS.join(", ")}`, addArea)
    .option("--keep-going", "print every difference, and not just the first")
    .action(async (options: FuzzOptions) => {
      process.exitCode = await fuzz(options);
    });
}

import { Argument, Command, Option } from "commander";
import { DEFAULT_PROFILE, PROFILES, type Profile, SETUPS, type SetupName } from "../protocol";
import { formatFailure, type ScenarioResult } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { repeatAdapterFlags } from "../runner/commands/adapter-options";
import { loadCatalogue } from "../runner/specification/catalogue";
import { holdsIn, isConfined } from "../runner/specification/version-tags";
import { playOn } from "../runner/trial/trial";

// Holds the reference or Spring to the specification in every profile and set-up, more strictly than a user's gate would.

const command = new Command("npm run profiles --")
  .addArgument(new Argument("<adapter>").choices(["reference", "spring"]))
  .addOption(new Option("--profile <names...>").choices(PROFILES).default(PROFILES))
  .addOption(new Option("--setup <names...>").choices(SETUPS).default(SETUPS))
  .option(
    "--quick",
    "only scenarios with a tag for a version or a set-up, but all on the reference in its default profile",
  )
  .option("--unaltered", "Spring without the adapter's alterations")
  .parse();
const name = String(command.args[0]);
const options = command.opts<{ profile: Profile[]; setup: SetupName[]; quick?: true; unaltered?: true }>();

/** Spring also gets what is tagged as not holding: one that passes is tagged for a difference that is not real. */
function scenariosFor(profile: Profile, setup: SetupName) {
  const whole = !options.quick || (name === "reference" && profile === DEFAULT_PROFILE);
  return loadCatalogue().filter(
    ({ tags }) => (whole || isConfined(tags)) && (holdsIn(profile, tags, setup) || name === "spring"),
  );
}

const isLeftToTheJvm = ({ problem }: ScenarioResult): boolean =>
  name === "reference" && problem?.missingCapabilities?.includes("jvm") === true;

/** Prints what is wrong in one profile and set-up, and gives the counts. */
async function runProfile(profile: Profile, setup: SetupName): Promise<{ passed: number; failed: number }> {
  const chosen = { ...DEFAULT_ADAPTER_OPTIONS, adapter: name, profile, setup, unaltered: options.unaltered };
  const adapter = await connectAdapter(chosen);
  const { version } = adapter.info;
  const trial = playOn(adapter, scenariosFor(profile, setup), DEFAULT_ADAPTER_OPTIONS);
  const { scenarios: results, broken } = await trial.finally(() => adapter.stop());
  if (broken) console.log(adapter.withOutput(broken));

  const own = results.filter(({ tags }) => holdsIn(profile, tags, setup));
  const foreign = results.filter(({ tags }) => !holdsIn(profile, tags, setup));
  const passed = own.filter(({ verdict }) => verdict === "passed").length;
  const failures = own.filter((result) => result.verdict !== "passed" && !isLeftToTheJvm(result));
  const mistagged = foreign.filter(({ verdict }) => verdict === "passed" || verdict === "error");

  const rerun = ["dispatch-tck run", ...repeatAdapterFlags(chosen)].join(" ");
  for (const failure of failures) console.log(formatFailure(failure, { command: rerun }));
  for (const { id, verdict } of mistagged)
    console.log(`${id} is tagged as not holding in ${profile}, ${setup}, but its verdict is ${verdict}.`);
  const rest =
    name === "spring"
      ? `${foreign.length - mistagged.length} of ${foreign.length} for other versions or set-ups fail or are unsupported`
      : `${own.filter(isLeftToTheJvm).length} left to the JVM`;
  console.log(`${name} ${version}, ${profile}, ${setup}: ${passed} of ${own.length} pass; ${rest}`);
  return { passed, failed: failures.length + mistagged.length };
}

async function main(): Promise<void> {
  const total = { passed: 0, failed: 0 };
  for (const setup of options.setup)
    for (const profile of options.profile) {
      const { passed, failed } = await runProfile(profile, setup);
      total.passed += passed;
      total.failed += failed;
    }
  console.log(`${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 ? 1 : 0;
}

void main();

import { PROFILES, type Profile } from "../protocol";
import { formatFailure, type ScenarioResult } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { runScenarios } from "../runner/cucumber/run";
import { loadCatalogue } from "../runner/specification/catalogue";
import { holdsIn } from "../runner/specification/version-tags";

// Holds the reference or Spring to the specification in every profile, more strictly than a user's gate would.

const adapterName = process.argv[2];
if (adapterName !== "reference" && adapterName !== "spring") {
  console.error("Usage: npm run profiles -- reference|spring");
  process.exit(2);
}

/** Spring also gets the other versions' scenarios: one that passes there is tagged for a difference that is not real. */
const scenariosFor = (profile: Profile) =>
  loadCatalogue().filter(({ tags }) => adapterName === "spring" || holdsIn(profile, tags));

const isLeftToTheJvm = ({ problem }: ScenarioResult): boolean =>
  adapterName === "reference" && problem?.missingCapabilities?.join() === "jvm";

/** Prints what is wrong in one profile, and gives the counts. */
async function runProfile(name: string, profile: Profile): Promise<{ passed: number; failed: number }> {
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: name, profile });
  const { capabilities, version } = adapter.info;
  const parameters = { adapterUrl: adapter.url, capabilities, timeoutMs: DEFAULT_ADAPTER_OPTIONS.timeout * 1000 };
  const results = await runScenarios(scenariosFor(profile), parameters).finally(() => adapter.stop());

  const own = results.filter(({ tags }) => holdsIn(profile, tags));
  const foreign = results.filter(({ tags }) => !holdsIn(profile, tags));
  const passed = own.filter(({ verdict }) => verdict === "passed").length;
  const failures = own.filter((result) => result.verdict !== "passed" && !isLeftToTheJvm(result));
  const mistagged = foreign.filter(({ verdict }) => verdict === "passed" || verdict === "error");

  const rerun = `dispatch-tck run --adapter ${name} --profile ${profile}`;
  for (const failure of failures) console.log(formatFailure(failure, rerun));
  for (const { id, verdict } of mistagged)
    console.log(`${id} is tagged as not holding in ${profile}, but its verdict is ${verdict}.`);
  const rest =
    name === "spring"
      ? `${foreign.length - mistagged.length} of ${foreign.length} for other versions fail or are unsupported`
      : `${own.filter(isLeftToTheJvm).length} left to the JVM`;
  console.log(`${name} ${version}, ${profile}: ${passed} of ${own.length} pass; ${rest}`);
  return { passed, failed: failures.length + mistagged.length };
}

async function main(name: string): Promise<void> {
  const total = { passed: 0, failed: 0 };
  for (const profile of PROFILES) {
    const { passed, failed } = await runProfile(name, profile);
    total.passed += passed;
    total.failed += failed;
  }
  console.log(`${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 ? 1 : 0;
}

void main(adapterName);

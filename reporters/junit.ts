import { byArea } from "./areas";
import { attributionOf } from "./causes/attribution";
import { failsGate, STANDINGS, standingOf } from "./findings";
import { junitDocument, type Outcome, type Suite, type TestCase } from "./junit-document";
import { remarksOn } from "./remarks";
import { isDeclined, type Results, type ScenarioResult, whyNoVerdict } from "./results";
import { describeSubject } from "./subject";
import { failureDetails } from "./terminal/failure";

/** A test case fails just where the gate does, so a CI service shows no red beside a green job. */
function outcomeOf(scenario: ScenarioResult, results: Results): Outcome | undefined {
  const standing = standingOf(scenario, results);
  const cause = attributionOf(scenario);
  const message = `${scenario.unsteady ? "Unsteady: " : ""}${scenario.problem?.message ?? ""}${cause ? ` ${cause}.` : ""}`;
  const details = scenario.problem && failureDetails(scenario, results).join("\n");
  if (scenario.verdict === "error") return { element: "error", message, details };
  if (standing === "tolerated")
    return { element: "skipped", message: `Known to fail: ${message}`, details: `Known to fail.\n${details}` };
  if (standing === "nowPassing") return { element: "failure", message: `It ${STANDINGS.nowPassing}. Take it out.` };
  if (standing === "unjudged" && scenario.verdict === "failed") {
    const excuse = "Added since the baseline, so not gated";
    return { element: "skipped", message: `${excuse}: ${message}`, details: `${excuse}.\n${details}` };
  }
  if (failsGate(standing) && isDeclined(scenario))
    return { element: "failure", message: `Declined with 501: ${message}`, details: `Declined with 501.\n${details}` };
  if (failsGate(standing)) return { element: "failure", message, details };
  return scenario.verdict === "unsupported" ? { element: "skipped", message: `Unsupported: ${message}` } : undefined;
}

/** What fails a run without belonging to a scenario. */
function casesOfTheRun(results: Results): TestCase[] {
  const reason = whyNoVerdict(results);
  const cases = results.gate.lostCapabilities.map(
    (name): TestCase => ({
      name: `The adapter declares ${name}`,
      outcome: { element: "failure", message: `The baseline has ${name}, and the adapter no longer declares it.` },
    }),
  );
  return reason ? [...cases, { name: "The run has a verdict", outcome: { element: "error", message: reason } }] : cases;
}

/** `inRepository` gives a file's path in the user's repository. A CI service could link to no other. */
export function junitXml(
  results: Results,
  inRepository: (file: string) => string | undefined,
  millisecondsOf?: (scenario: ScenarioResult) => number | undefined,
): string {
  const areas = byArea(results.scenarios).map(({ key, scenarios }) => ({
    name: key,
    cases: scenarios.map(
      (scenario): TestCase => ({
        name: `${scenario.id} ${scenario.name}`,
        file: inRepository(scenario.file),
        milliseconds: millisecondsOf?.(scenario),
        outcome: outcomeOf(scenario, results),
      }),
    ),
  }));
  const ofTheRun = { name: "gate", cases: casesOfTheRun(results), output: remarksOn(results).join("\n") };
  const suites: Suite[] = [...areas, ...(ofTheRun.cases.length > 0 || ofTheRun.output ? [ofTheRun] : [])];
  return junitDocument(describeSubject(results), suites);
}

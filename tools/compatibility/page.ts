import { markdownTable, matrixMarkdown, type Results, type ScenarioResult, summarise } from "../../reporters";
import { PROMISERS } from "./findings";

const OURS = ["spring", "reference"];
const UNPROMISING = ["express", "fastify", "nestjs", "flask"];

function ofJudged(scenarios: ScenarioResult[]): string {
  const { passed, failed } = summarise(scenarios);
  return `${passed} of ${passed + failed}`;
}

const tableOf = (title: string, runs: Results[]): string =>
  markdownTable([
    [title, "Passed, of those judged", "`@http` alone", "Unsupported"],
    ...runs.map(({ implementation, scenarios, summary }) => [
      `${implementation.name} ${implementation.version}`,
      ofJudged(scenarios),
      ofJudged(scenarios.filter(({ tags }) => tags.includes("@http"))),
      `${summary.unsupported}`,
    ]),
  ]).join("\n");

const madeNoPromise = ({ implementation }: Results): boolean => UNPROMISING.includes(implementation.name);

/** The tables that the README shows too. */
export const headline = (runs: Results[]): string =>
  [
    tableOf(
      "Promises to be like Spring",
      runs.filter((run) => !madeNoPromise(run)),
    ),
    tableOf("Never promised it", runs.filter(madeNoPromise)),
  ].join("\n\n");

export function compatibilityPage(runs: Results[]): string {
  const baselines = runs
    .map(({ implementation }) => implementation.name)
    .filter((name) => !OURS.includes(name))
    .map((name) => `[${name}](../adapters/${name}/baseline.txt)`);
  return `# Compatibility

The first table has those whose users count on Spring MVC's behaviour. Their differences are set out by cause:
${PROMISERS.map(({ name, title }) => `[${title}](findings/${name}.md)`).join(", ")}.

**Differing from Spring is not a defect in a framework that never promised to behave like Spring.** Express, Fastify,
NestJS and Flask made their own choices, and this page is no ranking of them. It shows what changes when an
application moves between one of them and Spring MVC.

Only the scenarios tagged \`@http\` rest on a standard: RFC 9110 or Fetch. Even there, a framework may leave the work
to the application or to a plug-in.

${headline(runs)}

A scenario is judged if the framework, with no plug-in and with its default settings, has the concepts that the
scenario needs. The others are unsupported. One that is flaky counts as failed.
Every failure is listed under its reason in a baseline:
${baselines.join(", ")}.

\`npm run compatibility:write\` writes this page, and \`npm run compatibility\` checks it.

${matrixMarkdown(runs).replace(/^# .*/, "## By area")}`;
}

/** A scenario that a baseline marks as flaky counts as failed, whatever it did this time. */
export function withFlakyAsFailed(results: Results, flaky: string[]): Results {
  const scenarios = results.scenarios.map((scenario) =>
    flaky.includes(scenario.id) ? { ...scenario, verdict: "failed" as const } : scenario,
  );
  return { ...results, scenarios, summary: summarise(scenarios) };
}

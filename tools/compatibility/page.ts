import { markdownTable, matrixMarkdown, type Results, type ScenarioResult, summarise } from "../../reporters";

const OURS = ["spring", "reference"];

function ofJudged(scenarios: ScenarioResult[]): string {
  const { passed, failed } = summarise(scenarios);
  return `${passed} of ${passed + failed}`;
}

/** The table that the README shows too. */
export const headline = (runs: Results[]): string =>
  markdownTable([
    ["Implementation", "Passed, of those judged", "`@http` alone", "Unsupported"],
    ...runs.map(({ implementation, scenarios, summary }) => [
      `${implementation.name} ${implementation.version}`,
      ofJudged(scenarios),
      ofJudged(scenarios.filter(({ tags }) => tags.includes("@http"))),
      `${summary.unsupported}`,
    ]),
  ]).join("\n");

export function compatibilityPage(runs: Results[]): string {
  const baselines = runs
    .map(({ implementation }) => implementation.name)
    .filter((name) => !OURS.includes(name))
    .map((name) => `[${name}](../adapters/${name}/baseline.txt)`);
  return `# Compatibility

**Differing from Spring is not a defect in a framework that never promised to behave like Spring.** Express, Fastify,
NestJS and Flask made their own choices, and this page is no ranking of them. It shows what changes when an
application moves between one of them and Spring MVC.

Only the scenarios tagged \`@http\` rest on a standard: RFC 9110 or Fetch. Even there, a framework may leave the work
to the application or to a plug-in.

${headline(runs)}

A scenario is judged if the framework, with no plug-in and with its default settings, has the concepts that the
scenario needs. The others are unsupported. Every failure is listed under its reason in a baseline:
${baselines.join(", ")}.

\`npm run compatibility:write\` writes this page, and \`npm run compatibility\` checks it.

${matrixMarkdown(runs).replace(/^# .*/, "## By area")}`;
}

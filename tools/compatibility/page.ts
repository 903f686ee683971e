import { existsSync, readFileSync } from "node:fs";
import {
  claimOf,
  describeScore,
  judgeStages,
  markdownTable,
  matrixMarkdown,
  type Results,
  ruleScore,
  type ScenarioResult,
  scoreOf,
  stageSizes,
  stagesIn,
  stagesInShort,
  summarise,
  type Verdict,
} from "../../reporters";
import { type Baseline, entriesOf, parseBaseline } from "../../runner/gate/baseline-format";
import { amongWords } from "../../runner/gate/id-words";
import { PROMISERS } from "./findings";

const UNPROMISING = ["express", "fastify", "nestjs", "flask"];

const baselineOf = ({ implementation }: Results): string => `adapters/${implementation.name}/baseline.txt`;
const hasBaseline = (run: Results): boolean => existsSync(baselineOf(run));
const readBaseline = (run: Results): Baseline => parseBaseline(readFileSync(baselineOf(run), "utf8"), baselineOf(run));

/** Each group of failures in one of our baselines stands under a reason that a test shows without the adapter. */
function countCauses(run: Results): number {
  if (!hasBaseline(run)) return 0;
  return readBaseline(run).groups.filter(({ entries }) => entries.some(({ declined }) => !declined)).length;
}

function describeStages(run: Results): string {
  const claim = claimOf(run);
  if (!claim) throw new Error(`The run of ${run.implementation.name} has no stages.`);
  const { passed, notPassed, score } = claim;
  return describeScore(score) + (passed.length > 0 && notPassed.length > 0 ? `: ${stagesInShort(passed)}` : "");
}

function firstNotPassed(run: Results): string {
  const stage = stagesIn(run).find(({ passed }) => !passed);
  return stage ? `${stage.name}, ${describeScore(scoreOf(stage.counts))}` : "";
}

const tableOf = (title: string, runs: Results[]): string =>
  markdownTable(
    [
      [title, "Set-up", "Stages passed", "First stage not passed", "Rules passed", "Causes"],
      ...runs.map((run) => [
        `${run.implementation.name} ${run.implementation.version}`,
        run.setup ?? "",
        describeStages(run),
        firstNotPassed(run),
        describeScore(ruleScore(run.scenarios)),
        String(countCauses(run)),
      ]),
    ],
    4,
  ).join("\n");

const madeNoPromise = ({ implementation }: Results): boolean => UNPROMISING.includes(implementation.name);

/** The README's table, of those that promise to be like Spring. */
export const headline = (runs: Results[]): string =>
  markdownTable(
    [
      ["Implementation", "Compared with", "Stages passed"],
      ...runs
        .filter((run) => !madeNoPromise(run))
        .map((run) => {
          const { name } = run.implementation;
          const hasFindings = PROMISERS.some((promiser) => promiser.name === name);
          const original = run.setup === "boot" ? "Spring Boot" : "Bare Spring";
          return [hasFindings ? `[${name}](reports/findings/${name}.md)` : name, original, describeStages(run)];
        }),
    ],
    3,
  ).join("\n");

export const summaryTables = (runs: Results[]): string =>
  [
    tableOf(
      "Promises to be like Spring",
      runs.filter((run) => !madeNoPromise(run)),
    ),
    tableOf("Never promised it", runs.filter(madeNoPromise)),
  ].join("\n\n");

export function compatibilityPage(runs: Results[]): string {
  const baselines = runs.filter(hasBaseline).map((run) => `[${run.implementation.name}](../${baselineOf(run)})`);
  return `# Compatibility

The first table has those whose users count on Spring MVC's behaviour. Their differences are set out by cause:
${PROMISERS.map(({ name, title }) => `[${title}](findings/${name}.md)`).join(", ")}.

**Differing from Spring is not a defect in a framework that never promised to behave like Spring.** Express, Fastify,
NestJS and Flask made their own choices, and this page is no ranking of them. It shows what changes when an
application moves between one of them and Spring MVC.

Only the scenarios tagged \`@http\` rest on a standard: RFC 9110 or Fetch. Even there, a framework may leave the work
to the application or to a plug-in.

${summaryTables(runs)}

MockMvc, WebFlux, Lambda and Quarkus are compared with Spring Boot, which their users come from,
and the others with a bare dispatcher.

A [stage](../docs/levels.md) or a rule is passed only if all of its scenarios are. A scenario is judged if the
framework, with no plug-in and with its default settings, has the concepts that it needs. The others are unsupported,
which is not passed. One that is flaky counts as failed.

A cause is one way in which the framework differs where it is judged, so a framework that is judged on less has fewer.
The sorting by cause is [model-labelled](../docs/assurance.md#what-model-labelled-means). Each baseline lists its failures by cause:
${baselines.join(", ")}.

\`npm run compatibility:write\` writes this page, and \`npm run compatibility\` checks it.

${matrixMarkdown(runs).replace(/^# .*/, "## By stage and by area")}`;
}

const withScenarios = (results: Results, scenarios: ScenarioResult[]): Results => ({
  ...results,
  scenarios,
  summary: summarise(scenarios),
  stages: judgeStages(scenarios, stageSizes(scenarios)),
});

/** A scenario that a baseline marks as flaky counts as failed, whatever it did this time. */
export const withFlakyAsFailed = (results: Results, flaky: string[]): Results =>
  withScenarios(
    results,
    results.scenarios.map((scenario) => (flaky.includes(scenario.id) ? { ...scenario, verdict: "failed" } : scenario)),
  );

/** Stands in for the whole run of an adapter that played a part. Another run in its set-up tells what scenarios there are. */
export function asItsBaselineSays(part: Results, others: Results[]): Results {
  const whole = others.find(({ partial, setup }) => !partial && setup === part.setup);
  if (!whole) throw new Error(`No whole run has the set-up of ${part.implementation.name}.`);
  const baseline = readBaseline(part);
  const listed = new Map(entriesOf(baseline).map((entry) => [entry.id, entry]));
  const isLacking = amongWords(baseline.lacking);
  const verdictOf = (id: string): Verdict =>
    isLacking(id) || listed.get(id)?.declined ? "unsupported" : listed.has(id) ? "failed" : "passed";
  return withScenarios(
    { ...part, partial: whole.partial },
    whole.scenarios.map((scenario) => ({ ...scenario, verdict: verdictOf(scenario.id) })),
  );
}

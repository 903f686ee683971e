// For an implementation that promises to be like Spring: its baseline's reasons, each with its smallest scenario.
import { readFileSync } from "node:fs";
import type { SetupName } from "../../protocol";
import { LEVELS, plural, type Results, type ScenarioResult } from "../../reporters";
import { parseBaseline } from "../../runner/gate/baseline-format";
import { page, plain } from "../documents/markdown";

export interface Promiser {
  name: string;
  title: string;
  /** Where its users come from, and so what it is compared with. */
  setup: SetupName;
  /** What it is called beside Spring's answer. */
  label: string;
  /** What was run, and what that leaves out. */
  scope: string;
  /** Scenarios that always fail, but not always in one way. As examples they would change the page from run to run. */
  varying?: string[];
}

export const PROMISERS: Promiser[] = [
  {
    name: "spring-mockmvc",
    title: "What MockMvc does not show you",
    setup: "boot",
    label: "MockMvc",
    scope:
      "It is the MockMvc that `@SpringBootTest` with `@AutoConfigureMockMvc` gives a test, with Boot's filters. Each request is handed to `MockMvc.perform` as a client sent it, and followed by `asyncDispatch` if it started async work. Plain servlets, subclasses of the dispatcher and the container's settings are not judged.",
  },
  {
    name: "spring-webflux",
    title: "What changes when you move to WebFlux",
    setup: "boot",
    label: "WebFlux",
    // It answers without reading the upload, and may reset the connection before the client has read that answer.
    varying: ["BOOT-6.2", "BOOT-6.3"],
    scope:
      "The same annotated controllers, advice and static folders run in a Boot application with the starter for WebFlux, on Reactor Netty, with web filters for servlet filters. Interceptors, views, uploads, includes and async work have no like counterpart, and are not judged.",
  },
  {
    name: "spring-lambda",
    title: "What changes on AWS Lambda",
    setup: "boot",
    label: "Lambda",
    // Where the task loses its race with the first dispatch, they fail sooner, by the hang.
    varying: [
      ...["PART-6.1", "ASYNC-3.5[task]", "ASYNC-3.5[failure]", "ASYNC-3.8", "ASYNC-5.5", "ASYNC-9.1", "ASYNC-9.4"],
      ...["ASYNC-10.1", "ASYNC-12.1", "ASYNC-13.4[streamed]", "EVT-5.2[async]", "WRAP-5.7", "SEC-3.1"],
    ],
    scope:
      "The application is started by `SpringBootLambdaContainerHandler.getAwsProxyHandler` of `aws-serverless-java-container-springboot3`, and each request is handed to `proxyStream` as [the event of a REST API](../../adapters/spring-lambda/README.md#the-event). Nothing runs on AWS. Sessions, context paths and what API Gateway does itself are not judged.",
  },
  {
    name: "spring-undertow",
    title: "What changes on Undertow",
    setup: "bare",
    label: "Undertow",
    scope:
      "The same `DispatcherServlet` runs on Undertow with its default settings. Every difference shows with a plain servlet too.",
  },
  {
    name: "quarkus",
    title: "Where Quarkus differs",
    setup: "boot",
    label: "Quarkus",
    scope:
      "Each controller is a `@RestController` on `quarkus-spring-web` with Quarkus REST and Jackson. Filters, interceptors, views and all that needs the Servlet API are not judged. A definition that fails the build is left out of it, and counts as refused.",
  },
];

/** What the scenarios of each set-up state, in a sentence and beside an answer. */
const ORIGINALS: Record<SetupName, { described: string; label: string }> = {
  bare: { described: "a bare `DispatcherServlet` of Spring 6.2 on Tomcat", label: "Spring MVC on Tomcat" },
  boot: { described: "Spring Boot 3.5 with Spring MVC on Tomcat", label: "Spring Boot on Tomcat" },
};

export const findingsFile = ({ name }: Promiser): string => `reports/findings/${name}.md`;

const rankOf = ({ level = "standard" }: ScenarioResult): number => LEVELS.indexOf(level);
const sizeOf = ({ steps }: ScenarioResult): number => JSON.stringify(steps).length;

function gherkinOf({ steps, problem }: ScenarioResult): string {
  const lines = steps
    .slice(0, (problem?.stepIndex ?? steps.length) + 1)
    .flatMap(({ keyword, text, table = [] }) => [
      `${keyword.trim()} ${text}`,
      ...table.map((row) => `  | ${row.join(" | ")} |`),
    ]);
  return ["```gherkin", ...lines, "```"].join("\n");
}

/** Without what changes from run to run. */
const steady = (text: string): string =>
  text
    .replace("invalid-configuration: ", "")
    .replace(/\/app-\d+/g, "{context}")
    .replace(/127\.0\.0\.1:\d+/g, "{host}")
    .replace(/(X-Forwarded-Port: )\d+/g, "$1{port}")
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+\+00:00/g, "{time}")
    .replace(/(requestId\W+|Error id )[\da-f-]+/g, "$1…")
    .replace(/(boundary=|--)[\w-]{6,}/g, "$1…")
    .replace(/^(.{160}).+/s, "$1…");

const joined = (items?: string[]): string | undefined => items?.map((item) => item || "an empty text").join("; ");

function answersOf({ problem, exchanges }: ScenarioResult, { label, setup }: Promiser): string {
  const { message = "", expected = "the step holds", actual = message, sequence } = problem ?? {};
  const { status, body } = exchanges.at(-1)?.response ?? {};
  const isUntold = status !== undefined && status >= 400 && !/status/.test(message);
  const found = status === 599 ? body : (joined(sequence?.actual) ?? actual) || "nothing";
  // What came in its place hangs on whether the client or the server gave up first.
  const isMissed = message.endsWith("did not receive the text.");
  const told = `${plain(steady(String(found)))}${isUntold && status !== 599 ? `, with status ${status}` : ""}`;
  return [
    `- **${ORIGINALS[setup].label}:** ${plain(steady(joined(sequence?.expected) ?? expected)) || "nothing"}`,
    `- **${label}:** ${isMissed ? "the text does not arrive" : told}`,
  ].join("\n");
}

export function findingsPage(promiser: Promiser, { implementation, scenarios }: Results): string {
  const file = `adapters/${promiser.name}/baseline.txt`;
  const byId = new Map(scenarios.map((scenario) => [scenario.id, scenario]));
  const findings = parseBaseline(readFileSync(file, "utf8"), file).groups.flatMap(({ heading, entries }) => {
    const listed = entries.filter(({ declined }) => !declined);
    const [smallest] = listed
      .flatMap(({ id, flaky }) => (flaky || promiser.varying?.includes(id) ? [] : (byId.get(id) ?? [])))
      .toSorted((one, other) => rankOf(one) - rankOf(other) || sizeOf(one) - sizeOf(other));
    if (listed.length === 0) return [];
    const [reason = "", ...advice] = heading
      .filter(Boolean)
      .map((line) => line.replace(/^#\s*/, ""))
      .toReversed();
    const rules = [...new Set(listed.map(({ id }) => id.split(".")[0]))].join(", ");
    const ids = listed.map(({ id }) => id).join(", ");
    const withoutExample = listed.some(({ flaky }) => flaky)
      ? `${ids} ${listed.length > 1 ? "show" : "shows"} it in some runs, and not in others.`
      : `It shows in ${ids}, with an answer that varies from run to run.`;
    const reach = `${plural(listed.length, "scenario")}, under ${rules}.`;
    return [
      `## ${plain(reason)}`,
      [...advice.toReversed().map(plain), reach].join(" "),
      ...(smallest
        ? [`${smallest.id}: ${plain(smallest.name)}`, gherkinOf(smallest), answersOf(smallest, promiser)]
        : [withoutExample]),
    ];
  });
  return page([
    `# ${promiser.title}`,
    `${implementation.name} ${implementation.version} differs from ${ORIGINALS[promiser.setup].described} in these ways. ${promiser.scope}`,
    `Each cause comes with one example, shown up to the step that fails: the smallest of its scenarios at the most essential level. A test also shows each cause without the adapter. The sorting of scenarios by cause is [model-labelled](../../docs/assurance.md#what-model-labelled-means). [The baseline](../../${file}) lists all the scenarios, and \`npx dispatch-tck explain ID\` shows a rule. \`npm run compatibility:write\` writes this page.`,
    ...findings,
  ]);
}

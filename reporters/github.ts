import { byArea } from "./areas";
import { adviceOn, blindSpotsOf } from "./baseline-advice";
import { describeCounts, describeGate, describeSubject, standingAs } from "./findings";
import { remarksOn } from "./remarks";
import { type Results, type ScenarioResult, summarise, VERDICTS, whyNoVerdict } from "./results";
import { failureDetails } from "./terminal/failure";
import { clip, markdownTable, markdownText, visible } from "./text";

/** GitHub shows ten errors for a step, and takes a summary of 1 MiB. */
const MAX_ANNOTATIONS = 10;
const MAX_LISTED_FAILURES = 50;
const MAX_DETAILS_LENGTH = 4000;

interface Annotation {
  title: string;
  message: string;
  file?: string;
  line?: number;
}

const encode = (text: string, special: RegExp): string => visible(text).replace(special, encodeURIComponent);

/** A workflow command, in which nothing can end a field or start another command. */
function annotation(level: "error" | "warning", { title, message, file, line }: Annotation): string {
  const fields = Object.entries({ file, line: file && line, title }).flatMap(([name, value]) =>
    value ? `${name}=${encode(String(value), /[%\n:,]/g)}` : [],
  );
  return `::${level} ${fields.join(",")}::${encode(clip(message, MAX_DETAILS_LENGTH), /[%\n]/g)}`;
}

export const errorAnnotation = (fields: Annotation): string => annotation("error", fields);
export const warningAnnotation = (fields: Annotation): string => annotation("warning", fields);

const unexpected = (results: Results): ScenarioResult[] => [
  ...results.scenarios.filter(({ verdict }) => verdict === "error"),
  ...standingAs("newFailures", results),
  ...standingAs("newerThanBaseline", results),
];

/** `inRepository` gives a file's path in the user's repository. An annotation can point nowhere else. */
export function annotations(results: Results, inRepository: (file: string) => string | undefined): string[] {
  const { gate } = results;
  const onBaseline = adviceOn(results).map((advice) => ({
    title: "The baseline is out of date",
    message: `${advice.text}\n${advice.command}`,
    file: gate.baseline && inRepository(gate.baseline.file),
  }));
  const onScenarios = unexpected(results)
    .slice(0, MAX_ANNOTATIONS)
    .map((scenario) => ({
      title: `${scenario.id} ${scenario.name}`,
      message: failureDetails(scenario, results).join("\n"),
      file: inRepository(scenario.file),
      line: scenario.line,
    }));
  // A run without a verdict adds one of its own.
  const room = MAX_ANNOTATIONS - (whyNoVerdict(results) ? 1 : 0);
  return [...onBaseline, ...onScenarios].slice(0, room).map(errorAnnotation);
}

/** A fence longer than any run of backticks inside it. */
function codeBlock(text: string): string {
  const shown = visible(clip(text, MAX_DETAILS_LENGTH));
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${shown}\n${fence}`;
}

function areaTable({ scenarios }: Results): string {
  const rows = byArea(scenarios).map((area) => {
    const counts = summarise(area.scenarios);
    return [markdownText(`${area.key} ${area.title}`), ...VERDICTS.map((verdict) => `${counts[verdict]}`)];
  });
  return markdownTable([["Area", ...VERDICTS], ...rows]).join("\n");
}

export function jobSummary(results: Results): string {
  const failures = unexpected(results);
  const reason = whyNoVerdict(results);
  const unlisted = failures.length - MAX_LISTED_FAILURES;
  const blocks = [
    `## ${markdownText(describeSubject(results))}`,
    `**${describeGate(results)}** ${describeCounts(results.summary)}.`,
    ...(reason ? [codeBlock(reason)] : []),
    ...[...remarksOn(results), ...blindSpotsOf(results)].map(markdownText),
    ...adviceOn(results).flatMap(({ text, command }) => [markdownText(text), codeBlock(command)]),
    areaTable(results),
    ...failures
      .slice(0, MAX_LISTED_FAILURES)
      .flatMap((scenario) => [
        `### ${markdownText(`${scenario.id} ${scenario.name}`)}`,
        codeBlock(failureDetails(scenario, results).join("\n")),
      ]),
    ...(unlisted > 0 ? [`${unlisted} more are in report.html.`] : []),
  ];
  return `${blocks.join("\n\n")}\n\n`;
}

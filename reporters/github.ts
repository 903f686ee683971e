import { warningsOf } from "./account";
import { byArea, countFailing, describeRules } from "./areas";
import { adviceOn, blindSpotsOf } from "./baseline-advice";
import {
  type CauseOfRed,
  causesOfRed,
  countScenarios,
  describeCauses,
  describeExtent,
  errorsFirst,
  smallestFirst,
} from "./causes/of-a-run";
import { describeCounts, describeGate } from "./findings";
import { describeScore, ruleScore, stagesIn } from "./ranking/scores";
import { remarksOn } from "./remarks";
import { type Results, type ScenarioResult, whyNoVerdict } from "./results";
import { describeStage, describeStages, nextStep } from "./stage-words";
import { describeSubject } from "./subject";
import { failureDetails } from "./terminal/failure";
import { clip, codeBlock, cutTo, listSome, markdownTable, markdownText, plural, visible } from "./text";

/** GitHub shows ten errors for a step, and takes a summary of 1 MiB. */
export const MAX_ANNOTATIONS = 10;
const MAX_LISTED_CAUSES = 50;
/** Up to this many failures are each shown in full. */
const FEW_FAILURES = 10;
const MAX_ID_LENGTH = 100;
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

/** The smallest scenario of each cause, and then the others. */
function toAnnotate(results: Results): ScenarioResult[] {
  const causes = causesOfRed(results);
  const smallest = errorsFirst(causes).map((cause) => cause.smallest);
  return [...smallest, ...causes.flatMap((cause) => smallestFirst(cause).slice(1))];
}

/** `inRepository` gives a file's path in the user's repository. An annotation can point nowhere else. */
export function annotations(results: Results, inRepository: (file: string) => string | undefined): string[] {
  const { gate } = results;
  const onBaseline = adviceOn(results).map((advice) => ({
    title: "The baseline is out of date",
    message: `${advice.text}\n${advice.command}`,
    file: gate.baseline && inRepository(gate.baseline.file),
  }));
  const onScenarios = toAnnotate(results)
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

export const clippedBlock = (text: string): string => codeBlock(clip(text, MAX_DETAILS_LENGTH));

function stageBlocks(results: Results): string[] {
  const stages = stagesIn(results);
  if (stages.length === 0) return [];
  const rows = stages.map((stage) => [stage.name, describeStage(stage), stage.about].map(markdownText));
  const next = nextStep(stages, results);
  return [
    `### ${describeStages(stages)}`,
    markdownTable([["Stage", "Scenarios", "About"], ...rows], 3).join("\n"),
    ...(next ? [markdownText(next.text), clippedBlock(next.command)] : []),
  ];
}

function causeBlocks(results: Results): string[] {
  const causes = causesOfRed(results);
  if (causes.length === 0) return [];
  const shownOfEach = countScenarios(causes) > FEW_FAILURES ? 1 : FEW_FAILURES;
  const blocksOf = (cause: CauseOfRed, index: number): string[] => {
    const scenarios = smallestFirst(cause);
    const others = scenarios.slice(shownOfEach).map(({ id }) => clip(id, MAX_ID_LENGTH));
    return [
      `#### ${index + 1}. ${markdownText(cause.title)}`,
      markdownText(`${describeExtent(cause)}.`),
      ...(cause.symptoms.length > 0 ? [cause.symptoms.map((line) => `- ${markdownText(line)}`).join("\n")] : []),
      ...scenarios
        .slice(0, shownOfEach)
        .flatMap((scenario) => [
          `##### ${markdownText(`${scenario.id} ${scenario.name}`)}`,
          clippedBlock(failureDetails(scenario, results).join("\n")),
        ]),
      ...(others.length > 0 ? [markdownText(`The others: ${listSome(others)}.`)] : []),
    ];
  };
  const unlisted = causes.length - MAX_LISTED_CAUSES;
  return [
    `### ${describeCauses(causes)}`,
    ...causes.slice(0, MAX_LISTED_CAUSES).flatMap(blocksOf),
    ...(unlisted > 0 ? [`report.html has ${plural(unlisted, "more cause")}.`] : []),
  ];
}

function areaBlocks(results: Results): string[] {
  const rows = byArea(results.scenarios).map(({ key, title, scenarios }) => [
    markdownText(`${key} ${title}`),
    describeScore(ruleScore(scenarios)),
    `${countFailing(scenarios)}`,
  ]);
  return [`### ${describeRules(results)}`, markdownTable([["Area", "rules passed", "failures"], ...rows]).join("\n")];
}

export function jobSummary(results: Results): string {
  const reason = whyNoVerdict(results);
  const blocks = [
    `## ${markdownText(describeSubject(results))}`,
    `**${describeGate(results)}** ${describeCounts(results.summary)}.`,
    ...(reason ? [clippedBlock(reason)] : []),
    ...[...remarksOn(results), ...blindSpotsOf(results)].map(markdownText),
    ...cutTo(results.account ? warningsOf(results.account) : [], MAX_ANNOTATIONS).map(markdownText),
    ...adviceOn(results).flatMap(({ text, command }) => [markdownText(text), clippedBlock(command)]),
    ...stageBlocks(results),
    ...causeBlocks(results),
    ...areaBlocks(results),
  ];
  return `${blocks.join("\n\n")}\n\n`;
}

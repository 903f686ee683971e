import { clippedBlock, errorAnnotation, MAX_ANNOTATIONS, warningAnnotation } from "../github";
import { codeBlock, cutTo, markdownText, oneLine } from "../text";
import { AMPLE, BRIEF, causeDetails, gapDetails } from "./details";
import type { Cause } from "./model";
import {
  COMMAND,
  describeBaseline,
  describeCauses,
  describeExtent,
  describeGone,
  describeNoise,
  describeSide,
  describeVerdict,
  type Subject,
  titleOf,
} from "./wording";

/** GitHub drops a summary of more than 1 MiB. The causes get half of that. */
const BYTES_FOR_CAUSES = 512 * 1024;
const MAX_LISTED = 50;

/** `inRepository` gives a file's path in the user's repository. An annotation can point nowhere else. */
export function comparisonAnnotations(subject: Subject, inRepository: (file: string) => string | undefined): string[] {
  const { causes, baseline, noVerdict } = subject;
  // A comparison without a verdict adds one of its own.
  const errors = causes
    .slice(0, MAX_ANNOTATIONS - (noVerdict === undefined ? 0 : 1))
    .map((cause) =>
      errorAnnotation({ title: titleOf(cause), message: causeDetails(cause, subject, BRIEF).join("\n") }),
    );
  if (!baseline || baseline.updated) return errors;
  const warnings = describeGone(baseline, AMPLE.items).map((message) =>
    warningAnnotation({ title: "The baseline is out of date", message, file: inRepository(baseline.file) }),
  );
  return [...errors, ...warnings];
}

/** Text in which backticks mark code. They are escaped with all else, so what lies between them stays text. */
const markdownProse = (text: string): string => markdownText(text).replace(/\\`([^`]+)\\`/g, "<code>$1</code>");

function causeBlocks(subject: Subject): string[] {
  const blocks: string[] = [];
  let left = BYTES_FOR_CAUSES;
  for (const [index, cause] of subject.causes.slice(0, MAX_LISTED).entries()) {
    const details = codeBlock(causeDetails(cause, subject, AMPLE).join("\n"));
    const block = `### ${index + 1}. ${markdownProse(titleOf(cause))}\n\n${describeExtent(cause)}.\n\n${details}`;
    left -= Buffer.byteLength(block);
    if (left < 0) break;
    blocks.push(block);
  }
  const unlisted = subject.causes.slice(blocks.length);
  return unlisted.length > 0 ? [...blocks, `comparison.json has ${describeCauses(unlisted)} more.`] : blocks;
}

function gapBlocks({ gaps }: Subject): string[] {
  const blocks = gaps
    .slice(0, MAX_LISTED)
    .map((gap) => clippedBlock([oneLine(gap.reason), ...gapDetails(gap, AMPLE)].join("\n")));
  const unlisted = gaps.length > blocks.length ? [`The page has ${gaps.length - blocks.length} more.`] : [];
  return gaps.length > 0 ? ["### Not compared", ...blocks, ...unlisted] : [];
}

function baselineBlocks({ baseline }: Subject): string[] {
  if (!baseline) return [];
  const item = (cause: Cause): string => `- ${markdownProse(titleOf(cause))} (${describeExtent(cause)})`;
  return [
    "### The baseline",
    markdownText(describeBaseline(baseline)),
    ...(baseline.accepted.length > 0 ? [cutTo(baseline.accepted.map(item), MAX_LISTED).join("\n")] : []),
    ...describeGone(baseline, AMPLE.items).map(markdownText),
  ];
}

export function comparisonSummary(subject: Subject): string {
  const blocks = [
    `## ${COMMAND}`,
    `**${describeVerdict(subject)}**`,
    ...(subject.noVerdict ? [clippedBlock(subject.noVerdict)] : []),
    `- OLD: ${markdownText(describeSide(subject.old))}\n- NEW: ${markdownText(describeSide(subject.new))}`,
    ...causeBlocks(subject),
    ...gapBlocks(subject),
    ...describeNoise(subject, AMPLE.items).map(markdownProse),
    ...baselineBlocks(subject),
  ];
  return `${blocks.join("\n\n")}\n\n`;
}

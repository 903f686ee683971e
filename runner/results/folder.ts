import { existsSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { z } from "zod";
import {
  badge,
  claimStatement,
  junitXml,
  RESULTS_FORMAT,
  type Results,
  reportPage,
  resultsSchema,
} from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { inFigures, LIMITS } from "../files/limits";
import { readText } from "../files/read-text";
import { inPieces, writeAtomically } from "../files/write";
import { durationsIn } from "./durations";
import { inRepository } from "./repository";

export const FILES = {
  results: "results.json",
  junit: "junit.xml",
  messages: "messages.ndjson",
  page: "report.html",
  badge: "badge.svg",
  claim: "claim.md",
  adapterLog: "adapter.log",
} as const;

/** What a run leaves behind. All else in its folder is made from these. */
export interface StoredRun {
  results: Results;
  /** Missing if the results were handed on without them. */
  messages?: Envelope[];
}

export function writeRunFolder(folder: string, { results, messages }: StoredRun): void {
  const write = (file: string, content: string | Iterable<string>): void =>
    writeAtomically(join(folder, file), content);
  write(FILES.results, inPieces(asJson(results)));
  write(FILES.junit, junitXml(results, inRepository, durationsIn(messages ?? [])));
  write(FILES.page, reportPage(results));
  write(FILES.badge, badge(results));
  write(FILES.claim, claimStatement(results));
  if (messages) write(FILES.messages, inPieces(asLines(messages)));
}

/** Without a log, that of an earlier run goes, so that it isn't taken for this one's. */
export function writeAdapterLog(folder: string, log: string | undefined): void {
  const file = join(folder, FILES.adapterLog);
  if (log === undefined) rmSync(file, { force: true });
  else writeAtomically(file, log);
}

/** One scenario at a time, as a large run's whole text may not fit the heap. */
function* asJson({ scenarios, ...rest }: Results): Generator<string> {
  // The schema puts the fields in one order, however the results were assembled.
  const frame = JSON.stringify(resultsSchema.parse({ ...rest, scenarios: [] }), null, 2);
  const opening = '\n  "scenarios": [';
  const gap = frame.indexOf(opening) + opening.length;
  yield frame.slice(0, gap);
  for (const [index, scenario] of scenarios.entries()) {
    const text = JSON.stringify(resultsSchema.shape.scenarios.element.parse(scenario), null, 2);
    yield `${index > 0 ? "," : ""}\n${text}`.replaceAll("\n", "\n    ");
  }
  yield `${scenarios.length > 0 ? "\n  " : ""}${frame.slice(gap)}\n`;
}

function* asLines(messages: Iterable<Envelope>): Generator<string> {
  for (const message of messages) yield `${JSON.stringify(message)}\n`;
}

function parseJson<T>(text: string, place: string): T {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new NoVerdictError(`${place} is not JSON: ${(error as Error).message}.`);
  }
}

export function readResults(file: string): Results {
  const { text } = readText(file, LIMITS.resultsBytes);
  const json = parseJson<{ format?: unknown; scenarios?: unknown } | null>(text, file);
  if (Array.isArray(json?.scenarios) && json.scenarios.length > LIMITS.scenarios) {
    throw new NoVerdictError(`${file} is over the limit of ${inFigures(LIMITS.scenarios)} scenarios.`);
  }
  if (typeof json?.format === "number" && json.format > RESULTS_FORMAT) {
    throw new NoVerdictError(
      `${file} has format ${json.format}, and this kit reads format ${RESULTS_FORMAT}. Upgrade dispatch-tck.`,
    );
  }
  const { data, error } = resultsSchema.safeParse(json);
  if (data) return data;
  throw new NoVerdictError(
    `${file} is not the results of a run:\n${z.prettifyError({ issues: error.issues.slice(0, 3) })}`,
  );
}

/** The message stream that was written with these results, if it is still beside them. */
export function streamBeside(resultsFile: string): string | undefined {
  const stream = join(dirname(resultsFile), FILES.messages);
  return basename(resultsFile) === FILES.results && existsSync(stream) ? stream : undefined;
}

export function readMessages(file: string): Envelope[] {
  return readText(file, LIMITS.allMessagesBytes)
    .text.split("\n")
    .flatMap((line, index) => {
      if (!line.trim()) return [];
      const message = parseJson<Envelope | null>(line, `${file}:${index + 1}`);
      if (message && typeof message === "object") return [message];
      throw new NoVerdictError(`${file}:${index + 1} is not one of Cucumber's messages.`);
    });
}

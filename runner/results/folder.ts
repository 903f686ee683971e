import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { z } from "zod";
import { badge, junitXml, RESULTS_FORMAT, type Results, reportPage, resultsSchema } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { readText } from "../files/read-text";
import { writeAtomically } from "../files/write";

export const FILES = {
  results: "results.json",
  junit: "junit.xml",
  messages: "messages.ndjson",
  page: "report.html",
  badge: "badge.svg",
} as const;

/** What a run leaves behind. All else in its folder is made from the results. */
export interface StoredRun {
  results: Results;
  /** Missing if the results were handed on without them. */
  messages?: Envelope[];
}

export function writeRunFolder(folder: string, { results, messages }: StoredRun): void {
  const write = (file: string, content: string): void => writeAtomically(join(folder, file), content);
  // The schema puts the fields in one order, however the results were assembled.
  write(FILES.results, `${JSON.stringify(resultsSchema.parse(results), null, 2)}\n`);
  write(FILES.junit, junitXml(results));
  write(FILES.page, reportPage(results));
  write(FILES.badge, badge(results));
  if (messages) write(FILES.messages, messages.map((message) => `${JSON.stringify(message)}\n`).join(""));
}

function parseJson<T>(text: string, place: string): T {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new NoVerdictError(`${place} is not JSON: ${(error as Error).message}.`);
  }
}

function readResults(file: string): Results {
  const json = parseJson<{ format?: unknown } | null>(readText(file).text, file);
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

function readMessages(file: string): Envelope[] {
  const lines = readText(file).text.split("\n");
  return lines.flatMap((line, index) => (line ? parseJson<Envelope>(line, `${file}:${index + 1}`) : []));
}

export function readRun(resultsFile: string): StoredRun {
  const stream = join(dirname(resultsFile), FILES.messages);
  const hasStream = basename(resultsFile) === FILES.results && existsSync(stream);
  return { results: readResults(resultsFile), messages: hasStream ? readMessages(stream) : undefined };
}

/** The file `path`, or the results in and below that folder, less what an earlier report on them wrote to `out`. */
export function findResults(path: string, out: string): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new NoVerdictError(`There is no file or folder at ${path}.`);
  if (!found.isDirectory()) return [path];
  const inside = readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((file) => basename(file) === FILES.results)
    .map((file) => join(path, file))
    .sort();
  if (inside.length === 0) throw new NoVerdictError(`There is no ${FILES.results} in ${path} or below it.`);
  return inside.length === 1 ? inside : inside.filter((file) => resolve(file) !== resolve(out, FILES.results));
}

import { clip } from "../../../reporters";
import type { Gap } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { inMebibytes, LIMITS } from "../../files/limits";
import { decodeText, readText } from "../../files/read-text";
import { type Document, isMarkup, NoDocument, readDocument, WANTED } from "./documents";
import { offLimitsBelow } from "./off-limits";
import type { Samples } from "./route";

/** Follows no redirect, takes care of credentials, and throws a NoVerdictError if nothing answers. */
export type Fetch = (
  url: string,
  maxBytes: number,
) => Promise<{ status: number; headers: Record<string, string>; bytes: Buffer; cut: boolean }>;

export interface Search {
  /** The arguments of `--routes`. */
  sources: string[];
  samples: Samples;
  fetch: Fetch;
  /** OLD's URL, without credentials or a last slash. It may have a context path. */
  origin: string;
}

export const DEFAULT_SOURCES = ["/actuator/mappings", "/v3/api-docs"];

const SIGN_IN = "Give credentials with --header, or save the document and give the file with --routes.";
export const WAYS_TO_ROUTES =
  "Expose Actuator's mappings (management.endpoints.web.exposure.include=mappings), " +
  'give that or an OpenAPI 3 document with --routes, or list "paths" in --samples.';

export const basePathOf = (origin: string): string => origin.replace(/^[^/]*\/\/[^/]*/, "");

const withoutSecrets = (url: string): string => clip(url.replace(/\/\/.*@/s, "//").replace(/[?#;].*/s, ""), 200);

async function download(url: string, fetch: Fetch): Promise<Document> {
  if (!URL.canParse(url)) throw new NoVerdictError(`--routes ${withoutSecrets(url)} is not a valid URL.`);
  const { origin, pathname } = new URL(url);
  const name = origin + pathname.replace(/;.*/, "");
  const { status, headers, bytes, cut } = await fetch(url, LIMITS.documentBytes);
  if (status === 401 || status === 403) throw new NoVerdictError(`${name} answered ${status}. ${SIGN_IN}`);
  if (status >= 300 && status < 400) {
    const goal = withoutSecrets(headers.location ?? "another page");
    const advice = `If the document is there, give that URL with --routes. If it is a login page: ${SIGN_IN}`;
    throw new NoVerdictError(`${name} redirects to ${goal}, and no redirect is followed. ${advice}`);
  }
  if (status !== 200) {
    const Failure = status === 404 ? NoDocument : NoVerdictError;
    throw new Failure(`${name} answered ${status} instead of ${WANTED}.`);
  }
  if (cut) {
    const limit = inMebibytes(LIMITS.documentBytes);
    throw new NoVerdictError(`${name} did not end within the time or the limit of ${limit} for a document.`);
  }
  if (isMarkup(bytes.toString("utf8", 0, 1000))) {
    throw new NoVerdictError(`${name} answered with HTML or XML, perhaps a login page. ${SIGN_IN}`);
  }
  return readDocument(decodeText(bytes, name).text, name);
}

async function readDefaults({ samples, fetch, origin }: Search): Promise<{ documents: Document[]; gaps: Gap[] }> {
  const isSkipped = offLimitsBelow(basePathOf(origin), samples.skip);
  const documents: Document[] = [];
  const failures: NoVerdictError[] = [];
  let [asked, answered] = [0, 0];
  const counted: Fetch = async (url, maxBytes) => {
    asked++;
    const answer = await fetch(url, maxBytes);
    answered++;
    return answer;
  };
  for (const path of DEFAULT_SOURCES) {
    try {
      if (isSkipped(path)) throw new NoDocument(`${path} was not asked for, as "skip" covers it.`);
      documents.push(await download(origin + path, counted));
    } catch (error) {
      if (!(error instanceof NoVerdictError)) throw error;
      failures.push(error);
    }
  }
  if (documents.length === 0 && samples.paths.length === 0) {
    const reasons = new Set(failures.map(({ message }) => `  ${message}`));
    // No advice on documents helps where the service is not there.
    if (asked > 0 && answered === 0) throw failures.find((failure) => !(failure instanceof NoDocument));
    throw new NoVerdictError(["Found no document that lists the routes.", ...reasons, WAYS_TO_ROUTES].join("\n"));
  }
  // A route such as `/{name}/{profile}` answers in the place of a document that the service lacks.
  const gaps = failures
    .filter((failure) => !(failure instanceof NoDocument))
    .map(({ message }) => ({
      reason: "A document that may list more routes was not read.",
      advice: message,
      subjects: [],
    }));
  return { documents, gaps };
}

/** The documents that `--routes` names, each of which must be readable, or else those that OLD serves. */
export async function readSources(search: Search): Promise<{ documents: Document[]; gaps: Gap[] }> {
  if (search.sources.length === 0) return readDefaults(search);
  const documents: Document[] = [];
  for (const source of new Set(search.sources)) {
    if (/^https?:\/\//i.test(source)) documents.push(await download(source, search.fetch));
    else if (/^[a-z][a-z\d+.-]+:\/\//i.test(source)) {
      throw new NoVerdictError(`--routes takes a file or an http or https URL, and got ${withoutSecrets(source)}.`);
    } else documents.push(readDocument(readText(source, LIMITS.documentBytes).text, source));
  }
  return { documents, gaps: [] };
}

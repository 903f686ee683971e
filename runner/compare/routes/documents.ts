import { parse } from "lossless-json";
import { clip } from "../../../reporters";
import { NoVerdictError } from "../../ending/exit";
import { inMebibytes, LIMITS } from "../../files/limits";
import { isMembers, type Members, membersOf, numberAsTyped, textOf } from "./data";
import { readYaml } from "./yaml";

export interface Document {
  /** The file, or the URL without its credentials and query. */
  name: string;
  kind: "mappings" | "openapi";
  root: Members;
}

export const WANTED = "Actuator's mappings or an OpenAPI 3 document";

/** What was found is no document on routes at all, rather than one that can't be read. */
export class NoDocument extends NoVerdictError {}

export const isMarkup = (text: string): boolean => /^\s*</.test(text);

function readJson(text: string, name: string): unknown {
  try {
    return parse(text, null, { parseNumber: numberAsTyped, onDuplicateKey: ({ newValue }) => newValue });
  } catch (error) {
    if (error instanceof RangeError) throw new NoVerdictError(`${name} is nested too deeply to be ${WANTED}.`);
    const { message } = error as Error;
    const position = Number(/at position (\d+)$/.exec(message)?.[1] ?? text.length);
    const line = text.slice(0, position).split("\n").length;
    if (text.slice(position).trim() === "") {
      throw new NoVerdictError(`${name}:${line}: the JSON ends before it is complete. Save or serve the whole of it.`);
    }
    throw new NoVerdictError(`${name}:${line}: this is not valid JSON: ${clip(message, 200)}.`);
  }
}

function readData(text: string, name: string): unknown {
  if (/^\s*(\[|\{\s*("|$))/.test(text)) return readJson(text, name);
  if (Buffer.byteLength(text) <= LIMITS.yamlDocumentBytes) return readYaml(text, name).data;
  const limit = inMebibytes(LIMITS.yamlDocumentBytes);
  throw new NoVerdictError(`${name} is over the limit of ${limit} for YAML. Give the document as JSON.`);
}

/** Tells by its content what a text is, and refuses what lists no routes in a form that the kit reads. */
export function readDocument(text: string, name: string): Document {
  if (text.trim() === "") throw new NoDocument(`${name} is empty. It should be ${WANTED}.`);
  if (isMarkup(text)) {
    throw new NoVerdictError(`${name} is HTML or XML, perhaps a login page. It should be ${WANTED}, as JSON or YAML.`);
  }
  const root = membersOf(readData(text, name));
  if (Object.values(membersOf(root.contexts)).some((context) => isMembers(membersOf(context).mappings))) {
    return { name, kind: "mappings", root };
  }
  const version = textOf(root.openapi);
  if (/^3(\.|$)/.test(version)) return { name, kind: "openapi", root };
  if (root.swagger !== undefined) {
    throw new NoVerdictError(`${name} is Swagger 2. Convert it to OpenAPI 3, or give Actuator's mappings instead.`);
  }
  if (version) throw new NoVerdictError(`${name} is OpenAPI ${clip(version, 20)}. Give it as OpenAPI 3.`);
  throw new NoDocument(`${name} is not ${WANTED}: it has neither "contexts" with "mappings" nor "openapi".`);
}

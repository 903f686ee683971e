import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import { clip, oneLine } from "../../../reporters";
import type { Answer } from "../../../reporters/comparison/model";
import { NoVerdictError } from "../../ending/exit";
import { refuseIfAny, type Wording } from "../../ending/problems";
import { keyOf } from "../plan";
import type { Entry } from "./entry";

export const BASELINE_FORMAT = 1;
/** The value of the field `baseline`, by which such a file is known. */
export const OWNER = "compare";

const MAX_MESSAGE_LENGTH = 200;

const isMapOfTexts = (value: unknown): boolean =>
  value instanceof Object && !Array.isArray(value) && Object.values(value).every((text) => typeof text === "string");

// Every scalar is read as text, so that `content-length: 0` needs no quotes.
const count = z
  .string()
  .regex(/^\d{1,15}$/, "expected a whole number")
  .transform(Number);
/** A list whose items were all deleted is left as an empty text. */
const listOf = <T extends z.ZodType>(item: T) => z.preprocess((value) => value || [], z.array(item));
/** Zod's own records drop a member named `__proto__`, and a service may send such a header. */
const headers = z.custom<Record<string, string>>(isMapOfTexts, 'expected lines of "name: value"').default({});

/** A tool that rewrites YAML may spell a time in its own way. */
const instant = z
  .string()
  .refine(
    (text) => /^\d{4}-\d\d-\d\d[T ].*(Z|[+-]\d\d:?\d\d)$/i.test(text) && !Number.isNaN(Date.parse(text)),
    "expected a time with its zone, such as 2026-01-02T03:04:05Z",
  )
  .transform((text) => new Date(text).toISOString());

const answerSchema = z.strictObject({
  status: count,
  at: instant,
  headers,
  body: z.union([z.string(), z.strictObject({ id: z.string() })]).default(""),
  cut: z.stringbool().optional(),
});

const differenceSchema = z.strictObject({
  request: z.string().regex(/^[^ ]+ /, 'expected a method and a target, such as "GET /orders"'),
  headers,
  body: z.string().optional(),
  padding: count.optional(),
  changes: listOf(z.string()),
  old: answerSchema,
  new: answerSchema,
});

const fileSchema = z.strictObject({
  baseline: z.literal(OWNER),
  format: z.literal(`${BASELINE_FORMAT}`),
  causes: listOf(z.strictObject({ cause: z.string(), differences: listOf(differenceSchema) })),
  bodies: listOf(z.strictObject({ id: z.string(), text: z.string() })),
});

export type Place = PropertyKey[];

export interface ParsedBaseline {
  document: Document;
  /** By the keys of their requests. */
  entries: Map<string, Entry>;
  places: Map<string, Place>;
}

/** What can be told before a file is parsed, since it may not be YAML at all. */
function requireOwnKind(text: string, path: string): void {
  const lineOf = ({ index }: RegExpExecArray): number => text.slice(0, index).split("\n").length;
  const conflict = /^(?:<{7}|>{7}|\|{7}|={7}$)/m.exec(text);
  const isOwn = new RegExp(`^["']?baseline["']? *: +["']?${OWNER}\\b`, "m").test(text);
  if (!isOwn) {
    const isOfRun = /^ *kit *:/im.test(text) && /^ *profile *:/im.test(text);
    const what = isOfRun
      ? "is a baseline of `run`, not of `compare`"
      : `has no line "baseline: ${OWNER}", so it is no baseline of \`compare\``;
    throw new NoVerdictError(`${path} ${what}. Name another file with --baseline; --update-baseline creates one.`);
  }
  if (conflict)
    throw new NoVerdictError(
      `${path}:${lineOf(conflict)}: this is the marker of a merge conflict. Take either side, and run --update-baseline.`,
    );
  const format = /^["']?format["']? *: +["']?(\d+)/m.exec(text);
  if (format && Number(format[1]) > BASELINE_FORMAT)
    throw new NoVerdictError(
      `${path}:${lineOf(format)}: this baseline has format ${format[1]}, and this kit reads format ${BASELINE_FORMAT}. Upgrade dispatch-tck.`,
    );
}

export function parseBaseline(text: string, path: string): ParsedBaseline {
  requireOwnKind(text, path);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error" });
  const at = (offset: number, message: string): string =>
    `${path}:${lineCounter.linePos(offset).line}: ${clip(oneLine(message), MAX_MESSAGE_LENGTH)}.`;
  function startOf(place: Place): number {
    const node = document.getIn(place, true);
    return isNode(node) && node.range ? node.range[0] : place.length > 0 ? startOf(place.slice(0, -1)) : 0;
  }
  const [error] = document.errors;
  if (error) throw new NoVerdictError(at(error.pos[0], `this is not valid YAML: ${error.message}`));

  const problems: Wording[] = [];
  const complain = (place: Place, message: string): void => void problems.push(() => at(startOf(place), message));
  const parsed = fileSchema.safeParse(dataOf(document, path), { reportInput: true });
  for (const issue of parsed.error?.issues ?? []) {
    const field = `"${String(issue.path.findLast((step) => typeof step === "string") ?? "baseline")}"`;
    if (issue.code === "unrecognized_keys")
      complain([...issue.path, ...issue.keys.slice(0, 1)], `a baseline has no field "${issue.keys[0]}" here`);
    else complain(issue.path, issue.input === undefined ? `${field} is missing` : `${field}: ${issue.message}`);
  }

  const bodies = new Map(parsed.data?.bodies.map(({ id, text }) => [id, text]));
  function answerOf({ body, ...rest }: z.infer<typeof answerSchema>, place: Place): Answer {
    if (typeof body === "string") return { ...rest, body };
    if (!bodies.has(body.id)) complain([...place, "body"], `"bodies" has none with the id ${body.id}`);
    return { ...rest, body: bodies.get(body.id) ?? "" };
  }
  const [entries, places] = [new Map<string, Entry>(), new Map<string, Place>()];
  for (const [group, { cause, differences }] of parsed.data?.causes.entries() ?? []) {
    for (const [index, { request: line, changes, old, new: now, ...sent }] of differences.entries()) {
      const place = ["causes", group, "differences", index];
      const request = { method: line.slice(0, line.indexOf(" ")), target: line.slice(line.indexOf(" ") + 1), ...sent };
      const key = keyOf(request);
      const first = places.get(key);
      if (first)
        complain(
          place,
          `this request is also on line ${lineCounter.linePos(startOf(first)).line}. Delete one of the two`,
        );
      else places.set(key, place);
      entries.set(key, {
        cause,
        changes,
        request,
        old: answerOf(old, [...place, "old"]),
        new: answerOf(now, [...place, "new"]),
      });
    }
  }
  refuseIfAny(problems);
  return { document, entries, places };
}

/** An alias may lead nowhere, or multiply without end. */
function dataOf(document: Document, path: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new NoVerdictError(
      `${path} is not valid YAML: ${clip(oneLine((error as Error).message), MAX_MESSAGE_LENGTH)}.`,
    );
  }
}

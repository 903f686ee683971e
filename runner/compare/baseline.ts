// The differences that a team has accepted. baseline-file/ has the format.
import { dirname, join } from "node:path";
import { groupBy } from "../../reporters";
import type { Cause } from "../../reporters/comparison/model";
import { titleOf } from "../../reporters/comparison/wording";
import { NoVerdictError } from "../ending/exit";
import { lookAt } from "../files/find";
import { inFigures, inMebibytes, LIMITS } from "../files/limits";
import { encodeText, PLAIN_FORM, readText, type TextForm } from "../files/read-text";
import { requireWritable, writeAtomically } from "../files/write";
import { carryComments } from "./baseline-file/comments";
import { composeBaseline, textOf } from "./baseline-file/compose";
import { type AcceptedDifference, type Entry, haveSameAnswers, sorted } from "./baseline-file/entry";
import { parseBaseline } from "./baseline-file/parse";
import { keyOf } from "./plan";

export type { AcceptedDifference };

const { comparisonBaselineBytes: MAX_BYTES, comparisonBaselineEntries: MAX_ENTRIES } = LIMITS;

export interface BaselineFile {
  path: string;
  /** No two have the same request. */
  accepted: Entry[];
  /** Empty if the file is yet to be written. */
  text: string;
  form: TextForm;
}

function contentOf(path: string): Pick<BaselineFile, "text" | "form"> {
  if (!lookAt(path)) return { text: "", form: PLAIN_FORM };
  const { text, form } = readText(path, MAX_BYTES);
  // Entries are counted first, as parsing takes about a hundred times their size in memory.
  if ((text.match(/^ *- request: /gm)?.length ?? 0) > MAX_ENTRIES)
    throw new NoVerdictError(`${path} is over the limit of ${inFigures(MAX_ENTRIES)} entries.`);
  return { text: text.trim() && text, form };
}

/** `mayBeMissing` is for a baseline that is about to be written. */
export function readBaseline(path: string, { mayBeMissing = false }: { mayBeMissing?: boolean } = {}): BaselineFile {
  if (path === "") throw new NoVerdictError("--baseline is empty. Name the file.");
  if (lookAt(path)?.isDirectory() || /[\\/]$/.test(path))
    throw new NoVerdictError(`--baseline needs a file, and ${path} is a folder. Try ${join(path, "accepted.yaml")}.`);
  if (mayBeMissing) requireWritable(dirname(path), "--baseline");
  const { text, form } = contentOf(path);
  if (!text && !mayBeMissing)
    throw new NoVerdictError(`There is no baseline at ${path}. Add --update-baseline to create it.`);
  return { path, text, form, accepted: text ? [...parseBaseline(text, path).entries.values()] : [] };
}

/** A difference of several causes is stored once: under the cause that it had, or else under its worst. */
function entriesOf(causes: Cause[], kept: AcceptedDifference[], stored: Map<string, Entry>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const difference of kept) {
    const key = keyOf(difference.request);
    entries.set(key, { cause: "Not compared.", changes: [], ...stored.get(key), ...difference });
  }
  const sightings = causes.flatMap((cause) => {
    const title = titleOf(cause);
    return cause.differences.map((difference) => ({ title, key: keyOf(difference.request), difference }));
  });
  for (const alike of groupBy(sightings, ({ key }) => key)) {
    const [worst] = alike;
    const before = stored.get(worst.key);
    const { title } = alike.find(({ title }) => title === before?.cause) ?? worst;
    const { request, old, new: now } = worst.difference;
    const isAsBefore = before && haveSameAnswers(before, worst.difference);
    const changes = isAsBefore ? before.changes : [...new Set(alike.flatMap(({ difference }) => difference.changes))];
    entries.set(worst.key, { cause: title, changes, request, old, new: now });
  }
  return entries;
}

/** Makes the file hold the differences of `causes`, and those of its own that are `kept`. If it does, it is left alone. */
export function writeBaseline(file: BaselineFile, causes: Cause[], kept: AcceptedDifference[]): void {
  const { path, text, form } = file;
  const stored = new Map(file.accepted.map((entry) => [keyOf(entry.request), entry]));
  const entries = entriesOf(causes, kept, stored);
  const isStored = ([key, entry]: [string, Entry]): boolean => {
    const before = stored.get(key);
    return before?.cause === entry.cause && haveSameAnswers(before, entry);
  };
  if (text && entries.size === stored.size && [...entries].every(isStored)) return;

  const tooLarge = (size: string, limit: string): Error =>
    new NoVerdictError(
      `${path} was not written: it would have ${size}, over the limit of ${limit}. Mend the largest causes first, or leave routes out with "skip" in --samples.`,
    );
  if (entries.size > MAX_ENTRIES) throw tooLarge(`${inFigures(entries.size)} entries`, inFigures(MAX_ENTRIES));
  const inOrder = sorted(entries);
  const update = composeBaseline(inOrder);
  if (text) carryComments(parseBaseline(text, path), update, inOrder);
  const bytes = encodeText(textOf(update), form);
  if (bytes.length > MAX_BYTES) throw tooLarge(inMebibytes(bytes.length), inMebibytes(MAX_BYTES));
  if (contentOf(path).text !== text)
    throw new NoVerdictError(
      `${path} changed while the builds were compared, so it was not written. Run the update again.`,
    );
  writeAtomically(path, bytes);
}

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { clip } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { refuseIfAny, type Wording } from "../ending/problems";
import { lookAt } from "../files/find";
import { inFigures, LIMITS } from "../files/limits";
import { encodeText, PLAIN_FORM, readText, type TextForm } from "../files/read-text";
import { requireWritable, writeAtomically } from "../files/write";
import { KIT_VERSION } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";
import { fileIn, IdIndex } from "../specification/ids";
import { retiredAs } from "../specification/retired";
import { type BaselineEntry, readLooseEntry, splitOffId } from "./baseline-entry";
import { type Baseline, entriesOf, formatBaseline, parseBaseline } from "./baseline-format";
import { isLaterKit } from "./migration";

const MAX_SHOWN_LENGTH = 120;

export interface BaselineFile {
  path: string;
  form: TextForm;
  /** Missing if the file is yet to be created. */
  baseline?: Baseline;
  /** What an update takes out, because there is no such scenario. */
  stale: BaselineEntry[];
  /** The retired ids that it lists. The gate passes over them, and an update takes them out. */
  retired: string[];
  readAgain(): BaselineFile;
}

type Known = IdIndex<CatalogueEntry>;

/** What is wrong with a line that names something which exists. No update may drop such a line. */
function misuseIn({ id, text }: BaselineEntry, known: Known): string | undefined {
  const { typed = id.replace(/\s.*/s, ""), rest = "" } = splitOffId(text) ?? {};
  const name = known.resolve(id) ?? known.resolve(typed);
  const [first] = known.within(name);
  if (!first) return undefined;
  if (first.id !== name) return `"${name}" stands for several scenarios. List each that fails, such as ${first.id}.`;
  return `"${clip(rest, MAX_SHOWN_LENGTH)}" can't follow ${name}. A line has one id, then perhaps "flaky" or "declined", and a comment after #.${rest.includes("=>") ? ' Pins need "format: 3".' : ""}`;
}

function explainUnknown(id: string, known: Known, { kitVersion }: Baseline): string {
  const ifDeleted = splitOffId(id) ? " If it was deleted, --update-baseline takes it out." : "";
  const advice = isLaterKit(kitVersion, KIT_VERSION) ? ` The baseline is from kit ${kitVersion}: upgrade.` : ifDeleted;
  return `there is no scenario "${clip(id, MAX_SHOWN_LENGTH)}". The nearest is ${known.nearestScenario(id)}.${advice}`;
}

/** Ties each entry to its scenario. Those that are retired, or that an update may drop, are taken out of the baseline, and returned. */
function resolveEntries(
  baseline: Baseline,
  path: string,
  catalogue: CatalogueEntry[],
  updating: boolean,
): Pick<BaselineFile, "stale" | "retired"> {
  const known = new IdIndex(catalogue);
  const files = new Set(catalogue.map(({ file }) => file));
  const inAnotherFile = (id: string): boolean => {
    const file = fileIn(id);
    return file !== undefined && !files.has(file) && existsSync(file);
  };
  // What a later kit has added is not deleted. An id made of file and line goes stale with every edit of that file.
  const mayDrop = (id: string): boolean => updating && (!isLaterKit(baseline.kitVersion, KIT_VERSION) || !!fileIn(id));
  const firstLines = new Map<string, number | undefined>();
  const problems: Wording[] = [];
  const stale: BaselineEntry[] = [];
  const retired: string[] = [];

  function resolve(written: BaselineEntry): BaselineEntry[] {
    const { id, line } = written;
    const entry = known.scenario(id) || inAnotherFile(id) ? written : readLooseEntry(written, known);
    if (!entry) {
      const misuse = misuseIn(written, known);
      const gone = retiredAs(splitOffId(id)?.typed ?? id);
      if (gone) retired.push(gone.id);
      else if (!misuse && mayDrop(id) && splitOffId(id)) stale.push(written);
      else problems.push(() => `${path}:${line}: ${misuse ?? explainUnknown(id, known, baseline)}`);
      return [];
    }
    const first = firstLines.get(entry.id);
    if (first) problems.push(() => `${path}:${line}: ${entry.id} is already listed on line ${first}.`);
    else firstLines.set(entry.id, line);
    return [entry];
  }
  for (const group of baseline.groups) group.entries = group.entries.flatMap(resolve);
  refuseIfAny(problems);
  return { stale, retired };
}

/** Reads a baseline, and checks each of its ids against the scenarios that exist, selected or not. */
export function openBaseline(path: string, known: CatalogueEntry[], updating: boolean): BaselineFile {
  const empty = {
    path,
    form: PLAIN_FORM,
    stale: [],
    retired: [],
    readAgain: () => openBaseline(path, known, updating),
  };
  const found = lookAt(path);
  if (found?.isDirectory() || /[\\/]$/.test(path)) {
    throw new NoVerdictError(`--baseline needs a file, and ${path} is a folder. Try ${join(path, "baseline.txt")}.`);
  }
  if (updating) requireWritable(dirname(path), "--baseline");
  if (!found) {
    if (updating) return empty;
    throw new NoVerdictError(`There is no baseline at ${path}. Add --update-baseline to create it.`);
  }
  const { text, form } = readText(path, LIMITS.baselineBytes);
  if (updating && text.trim() === "") return { ...empty, form };
  const baseline = parseBaseline(text, path);
  if (entriesOf(baseline).length > LIMITS.baselineEntries) {
    throw new NoVerdictError(`${path} is over the limit of ${inFigures(LIMITS.baselineEntries)} entries.`);
  }
  return { ...empty, form, baseline, ...resolveEntries(baseline, path, known, updating) };
}

export function requireSubject({ path, baseline }: BaselineFile, run: Pick<Baseline, "profile" | "setup">): void {
  for (const [field, word] of [
    ["profile", "profile"],
    ["setup", "set-up"],
  ] as const) {
    if (!baseline || baseline[field] === run[field]) continue;
    throw new NoVerdictError(
      `${path} is for the ${word} ${baseline[field]}, and this run is for ${run[field]}. Keep a baseline for each ${word}, or change its "${field}:" line.`,
    );
  }
}

export function saveBaseline({ path, form }: BaselineFile, baseline: Baseline): void {
  writeAtomically(path, encodeText(formatBaseline(baseline), form));
}

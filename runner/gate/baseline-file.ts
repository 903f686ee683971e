import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { encodeText, PLAIN_FORM, readText, type TextForm } from "../files/read-text";
import { requireWritable, writeAtomically } from "../files/write";
import { KIT_VERSION } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";
import { nearest } from "../specification/nearest";
import { liesWithin } from "../specification/selection";
import { type Baseline, entriesOf, formatBaseline, parseBaseline } from "./baseline-format";
import { isLaterKit } from "./judge";

export interface BaselineFile {
  path: string;
  form: TextForm;
  /** Missing if the file is yet to be created. */
  baseline?: Baseline;
}

/** The file in the id of a user's scenario that has no id tag. */
const fileIn = (id: string): string | undefined => /^(.+):\d+$/.exec(id)?.[1];

function explainUnknown(id: string, ids: string[], { kitVersion }: Baseline): string {
  const inside = ids.find((known) => liesWithin(known, id));
  if (inside) return `"${id}" stands for several scenarios. List each that fails, such as ${inside}.`;
  const advice = isLaterKit(kitVersion, KIT_VERSION) ? ` The baseline is from kit ${kitVersion}: upgrade.` : "";
  return `there is no scenario "${id}". The nearest is ${nearest(id, ids)}.${advice}`;
}

function checkIds(baseline: Baseline, path: string, known: CatalogueEntry[], updating: boolean): void {
  const ids = new Set(known.map(({ id }) => id));
  const files = new Set(known.map(({ file }) => file));
  const unknown = (id: string): boolean => {
    const file = fileIn(id);
    const inAnotherFile = file !== undefined && !files.has(file) && existsSync(file);
    return !ids.has(id) && !inAnotherFile;
  };
  // An id made of file and line goes stale with every edit of that file, so an update replaces it.
  for (const group of updating ? baseline.groups : []) {
    group.entries = group.entries.filter(({ id }) => !(fileIn(id) && unknown(id)));
  }

  const entries = entriesOf(baseline);
  const problems = entries.flatMap(({ id, line }) => {
    const first = entries.find((entry) => entry.id === id)?.line;
    if (first !== line) return `${path}:${line}: ${id} is already listed on line ${first}.`;
    return unknown(id) ? `${path}:${line}: ${explainUnknown(id, [...ids], baseline)}` : [];
  });
  if (problems.length > 0) throw new NoVerdictError(problems.join("\n"));
}

/** Reads a baseline, and checks each of its ids against the scenarios that exist, selected or not. */
export function openBaseline(path: string, known: CatalogueEntry[], updating: boolean): BaselineFile {
  if (updating) requireWritable(dirname(path), "--baseline");
  if (!existsSync(path)) {
    if (updating) return { path, form: PLAIN_FORM };
    throw new NoVerdictError(`There is no baseline at ${path}. Add --update-baseline to create it.`);
  }
  const { text, form } = readText(path);
  if (updating && text.trim() === "") return { path, form };
  const baseline = parseBaseline(text, path);
  checkIds(baseline, path, known, updating);
  return { path, form, baseline };
}

export function requireProfile({ path, baseline }: BaselineFile, profile: string): void {
  if (!baseline || baseline.profile === profile) return;
  throw new NoVerdictError(
    `${path} is for the profile ${baseline.profile}, and this run is for ${profile}. Keep a baseline for each profile, or change its "profile:" line.`,
  );
}

export function saveBaseline({ path, form }: BaselineFile, baseline: Baseline): void {
  writeAtomically(path, encodeText(formatBaseline(baseline), form));
}

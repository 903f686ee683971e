import { commandLine, listSome, type Results } from "../../reporters";
import type { AdapterOptions } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { requireWritable } from "../files/write";
import { asRecorded, lackedBy, requireAdditions } from "../gate/baseline-additions";
import { type BaselineFile, openBaseline } from "../gate/baseline-file";
import { loadCatalogue } from "../specification/catalogue";
import { type Choice, chooseScenarios } from "../specification/choice";
import { noteRetired } from "../specification/retired";
import { repeatAdapterFlags } from "./adapter-options";
import type { SelectionOptions } from "./selection-options";

export interface RunOptions extends AdapterOptions, SelectionOptions {
  out?: string;
  junit?: string;
  baseline?: string;
  updateBaseline?: boolean;
  allowNonePassed?: boolean;
  pin?: boolean;
  attribute?: boolean;
  strict?: boolean;
  repeat?: number;
  failFast?: boolean;
  parallel?: number;
  github?: boolean;
  verbose?: boolean;
}

/** All that can be settled, or refused, before an adapter is started. */
export interface Plan extends Choice {
  partial: boolean;
  command: string;
  baselineFile?: BaselineFile;
  additions: Results["additions"];
}

/** Beside --host, what --with names counts as a part of the host. */
function additionsOf({ with: added = [], import: classes = [], host }: RunOptions): Results["additions"] {
  return host === undefined && added.length + classes.length > 0 ? { with: added, import: classes } : undefined;
}

/** A further addition is judged, since the gate is there to show what it changes. */
function checkAdditions({ path, baseline }: BaselineFile, options: RunOptions): void {
  const recorded = asRecorded(additionsOf(options));
  requireAdditions(path, baseline, recorded);
  const further = baseline && !options.updateBaseline ? lackedBy(baseline.additions, recorded) : [];
  if (further.length === 0) return;
  warn([
    `${path} does not record ${listSome(further, " ")}, so a run without that may pass. --update-baseline records it.`,
  ]);
}

export function makePlan(typed: string[], options: RunOptions): Plan {
  const { baseline, updateBaseline: updating = false } = options;
  if (updating && !baseline) throw new NoVerdictError("--update-baseline needs --baseline FILE.");
  if (options.allowNonePassed && !updating) throw new NoVerdictError("--allow-none-passed is for --update-baseline.");
  if (options.pin !== undefined && !updating)
    throw new NoVerdictError(
      "--pin and --no-pin are for --update-baseline. A gate always holds a baseline to its pins.",
    );
  if (options.failFast && updating)
    throw new NoVerdictError("--fail-fast would keep failures from --update-baseline. Leave one of them out.");
  const additions = additionsOf(options);
  if (options.attribute && options.host !== undefined)
    throw new NoVerdictError(
      "--attribute can't tell a host's libraries from additions. Leave out --attribute or --host.",
    );
  if (options.attribute && !additions)
    throw new NoVerdictError(
      "--attribute leaves out additions to Boot, and this run has none. Add --with or --import.",
    );
  if (baseline === "") throw new NoVerdictError("--baseline is empty. Name the file.");
  const choice = chooseScenarios(typed, options);
  const { features, catalogue, selected } = choice;
  const known = features.length > 0 && baseline ? [...catalogue, ...loadCatalogue()] : catalogue;
  const baselineFile = baseline ? openBaseline(baseline, known, updating) : undefined;
  if (baselineFile) checkAdditions(baselineFile, options);
  noteRetired(baselineFile?.retired ?? [], `--update-baseline takes it out of ${baseline}.`);
  if (options.out !== undefined) requireWritable(options.out, "--out");
  const ownSteps = (options.require ?? []).flatMap((file) => ["--require", file]);
  const command = commandLine(["dispatch-tck", "run", ...features, ...ownSteps, ...repeatAdapterFlags(options)]);
  return {
    ...choice,
    partial: !!choice.isExcerpt || selected.length < catalogue.length,
    command,
    baselineFile,
    additions,
  };
}

import { commandLine } from "../../reporters";
import type { AdapterOptions } from "../adapters/connect";
import { NoVerdictError } from "../ending/exit";
import { requireWritable } from "../files/write";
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
  if (baseline === "") throw new NoVerdictError("--baseline is empty. Name the file.");
  const choice = chooseScenarios(typed, options);
  const { features, catalogue, selected } = choice;
  const known = features.length > 0 && baseline ? [...catalogue, ...loadCatalogue()] : catalogue;
  const baselineFile = baseline ? openBaseline(baseline, known, updating) : undefined;
  noteRetired(baselineFile?.retired ?? [], `--update-baseline takes it out of ${baseline}.`);
  if (options.out !== undefined) requireWritable(options.out, "--out");
  const ownSteps = (options.require ?? []).flatMap((file) => ["--require", file]);
  const command = commandLine(["dispatch-tck", "run", ...features, ...ownSteps, ...repeatAdapterFlags(options)]);
  return { ...choice, partial: !!choice.isExcerpt || selected.length < catalogue.length, command, baselineFile };
}

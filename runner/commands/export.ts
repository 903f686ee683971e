import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { DEFAULT_PROFILE, DEFAULT_SETUP, type Profile, type SetupName } from "../../protocol";
import { plural } from "../../reporters";
import { loadOwnSteps } from "../cucumber/own-steps";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { requireWritable, writeAtomically } from "../files/write";
import { chooseScenarios } from "../specification/choice";
import { entriesToRun, isAllRetired } from "../specification/selection";
import { exportOf } from "../trial/exporting";
import { shareOf } from "../trial/shards";
import { addProfileOptions } from "./adapter-options";
import { addSelectionOptions, type SelectionOptions } from "./selection-options";

interface ExportOptions extends SelectionOptions {
  out: string;
  profile?: Profile;
  setup?: SetupName;
}

const EXPORTED_FILE = /^[\da-f]{64}\.json$/;

async function exportDefinitions(features: string[], options: ExportOptions): Promise<void> {
  const { out, profile = DEFAULT_PROFILE, setup = DEFAULT_SETUP, shard } = options;
  if (out === "") throw new NoVerdictError("--out is empty. Name the folder.");
  await loadOwnSteps(options.require);
  const choice = chooseScenarios(features, options);
  if (isAllRetired(choice)) return;
  const entries = shareOf(entriesToRun(choice, profile, setup), shard);
  const files = exportOf(entries);
  requireWritable(out, "--out");
  for (const [name, json] of files) writeAtomically(join(out, name), json);
  const { length: earlier } = readdirSync(out).filter((name) => EXPORTED_FILE.test(name) && !files.has(name));
  if (earlier > 0)
    warn([`${out} also holds ${plural(earlier, "definition")} of another export, which this one left alone.`]);
  console.log(`Wrote ${plural(files.size, "definition")} for ${plural(entries.length, "scenario")} to ${out}.`);
}

export function exportCommand(): Command {
  const command = new Command("export")
    .description("write the scenarios' applications as JSON, for a framework that routes at build time")
    .requiredOption("--out <folder>", "where each goes, as DIGEST.json");
  return addProfileOptions(addSelectionOptions(command)).action(exportDefinitions);
}

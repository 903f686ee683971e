import { lstatSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { commandLine } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { yieldToSignals } from "../ending/interruption";
import { writeAtomically } from "../files/write";
import { packKit } from "../installation/pack-kit";
import { kitFolderOf, LANGUAGES, type Language, starterFiles } from "../starter/files";
import { withChoices } from "./choices";

const SHORT_NAMES = new Map(Object.entries({ ts: "typescript", py: "python", golang: "go" }));

function languageNamed(typed: string): string {
  const name = typed.trim().toLowerCase();
  return SHORT_NAMES.get(name) ?? name;
}

/** A link that leads nowhere counts too. */
function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new NoVerdictError(`Can't write ${path}: ${(error as Error).message}. Choose another folder.`);
  }
}

async function init(folder: string, { language }: { language: Language }): Promise<void> {
  const kit = packKit();
  const kitFile = `${kitFolderOf(language)}/${kit.name}`;
  const files = Object.entries<string | Buffer>({ ...starterFiles(language, kitFile), [kitFile]: kit.content });
  await yieldToSignals();
  const taken = files.map(([name]) => name).filter((name) => isTaken(join(folder, name)));
  if (taken.length > 0) {
    throw new NoVerdictError(`${folder} already has ${taken.join(", ")}. Nothing was written; choose a new folder.`);
  }
  for (const [name, content] of files) writeAtomically(join(folder, name), content);
  console.log(`Wrote a starter adapter to ${folder}. Run it, then see its README.md:\n`);
  console.log(`  ${commandLine(["cd", folder])}\n  npm install\n  npm test`);
}

export function initCommand(): Command {
  return new Command("init")
    .description("write a starter adapter, with a baseline and a CI job")
    .argument("<folder>", "where to write it; no file is overwritten")
    .addOption(
      withChoices(
        new Option("--language <language>", "the adapter's language"),
        LANGUAGES,
        languageNamed,
      ).makeOptionMandatory(),
    )
    .action(init);
}

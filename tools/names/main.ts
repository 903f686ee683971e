// `npm run names`: holds every name of Spring's that the features and the guide use against the real classes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { PROFILES } from "../../protocol";
import { formatSources, SOURCES_FILE, type SourceTable } from "../../reporters";
import { execute } from "../../runner/commands/execute";
import { KIT_ROOT } from "../../runner/installation/kit";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { readProjectFile } from "../documents/generated";
import { allNames, nameProblems } from "../specification/names";
import { lookUp } from "./real-classes";

async function checkNames({ write }: { write?: boolean }): Promise<void> {
  const catalogue = loadCatalogue();
  const names = allNames(catalogue);
  const columns: string[][] = [];
  for (const profile of PROFILES) columns.push(await lookUp(names, profile));
  const table: SourceTable = new Map(names.map((name, row) => [name, columns.map((cells) => String(cells[row]))]));

  const problems = nameProblems(catalogue, table);
  if (write) writeFileSync(join(KIT_ROOT, SOURCES_FILE), formatSources(table));
  if (readProjectFile(SOURCES_FILE) !== formatSources(table))
    problems.push(`${SOURCES_FILE} is out of date. Run: npm run names -- --write`);
  for (const problem of problems) console.error(problem);
  const sound = names.filter((name) => !problems.some((problem) => problem.includes(`\`${name}\``)));
  console.log(`${sound.length} passed, ${problems.length} failed`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

execute(new Command("npm run names --").option("--write", `rewrite ${SOURCES_FILE}`).action(checkNames));

// `npm run upgrades`: holds the facts of the upgrade guide against the stock releases of Boot.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { UPGRADE_NOTES } from "../../reporters";
import { execute } from "../../runner/commands/execute";
import { KIT_ROOT } from "../../runner/installation/kit";
import { type CatalogueEntry, loadCatalogue } from "../../runner/specification/catalogue";
import { select } from "../../runner/specification/selection";
import { readProjectFile } from "../documents/generated";
import { evidenceFor } from "./evidence";
import { observe } from "./observe";
import { type BootRecord, changesAt, formatRecord, isForBoot, LINES, parseRecord, RECORD_FILE } from "./record";
import { untrueClaims } from "./remedies";

interface Options {
  line: string[];
  only?: string[];
  all?: boolean;
  write?: boolean;
  notes?: boolean;
}

async function checkRecord(record: BootRecord, catalogue: CatalogueEntry[], options: Options): Promise<string[]> {
  const { line: lines, only, all = false, write } = options;
  const chosen = select(catalogue, { only }).selected.filter(isForBoot);
  for (const line of lines) {
    const entries = chosen.filter((entry) => all || only || changesAt(record, entry, line));
    await observe(record, line, entries, all && !only);
    if (write) writeFileSync(join(KIT_ROOT, RECORD_FILE), formatRecord(record));
  }
  const stored = new Set(readProjectFile(RECORD_FILE).split("\n"));
  const seen = formatRecord(record).split("\n");
  if (readProjectFile(RECORD_FILE) === formatRecord(record)) return [];
  return [
    [`${RECORD_FILE} is out of date. Run the same with --write.`, ...seen.filter((row) => !stored.has(row))].join("\n"),
  ];
}

async function checkUpgrades(options: Options): Promise<void> {
  const catalogue = loadCatalogue();
  const record = parseRecord(readProjectFile(RECORD_FILE));
  const problems = options.notes ? [] : await checkRecord(record, catalogue, options);
  // A new record needs its notes first.
  if (!options.write && !options.only && problems.length === 0) {
    const evidence = evidenceFor(catalogue, record, UPGRADE_NOTES);
    for (const line of options.line) problems.push(...(await untrueClaims(line, evidence, catalogue, record)));
  }
  for (const problem of problems) console.error(problem);
  console.log(problems.length > 0 ? `${problems.length} failed` : `Boot ${options.line.join(", ")}: all as stated.`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

execute(
  new Command("npm run upgrades --")
    .addOption(new Option("--line <lines...>", "these lines of Boot alone").choices(LINES).default(LINES))
    .option("--only <ids...>", "these areas, rules or scenarios alone")
    .option("--all", "every scenario, and not only those whose verdict changes at a release")
    .option("--write", `rewrite ${RECORD_FILE}`)
    .addOption(
      new Option("--notes", "only try the exceptions and remedies of the notes").conflicts(["only", "all", "write"]),
    )
    .action(checkUpgrades),
);

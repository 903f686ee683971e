// Tries what the notes of one line of Boot claim beyond the record: their exceptions, and their remedies.
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { UpgradeNote } from "../../reporters";
import { buildStep } from "../../runner/adapters/build-cache";
import { jdkTool } from "../../runner/adapters/jvm";
import { temporaryScratch } from "../../runner/files/scratch";
import { KIT_ROOT } from "../../runner/installation/kit";
import { type CatalogueEntry, loadCatalogue } from "../../runner/specification/catalogue";
import { namesOf } from "../../runner/specification/ids";
import type { Evidence } from "./evidence";
import { type BootRecord, isForBoot, LINES, linesPassing, RELEASES } from "./record";
import { librariesOf, playOnStock, type StockRun } from "./stock";

/** Spring names an exception that it resolves only at these levels. The dispatcher's own lines would read the parameters. */
const LOGGING = ["web=DEBUG", "web.servlet.DispatcherServlet=INFO", "security.web.access=TRACE"].map(
  (level) => `logging.level.org.springframework.${level}`,
);

const FOLDER = join(KIT_ROOT, "tools", "upgrades", "remedies");

async function compile(classes: string[], boot: string, into: string): Promise<void> {
  const classPath = (await librariesOf(boot)).map(({ path }) => path).join(delimiter);
  const sources = classes.map((name) => join(FOLDER, `${name}.java`));
  const args = ["-proc:none", "-Xlint:all,-classfile", "-Werror", "-cp", classPath, "-d", into, ...sources];
  await buildStep("Compiling the remedies", { command: jdkTool("javac"), args });
}

async function playWith(
  line: string,
  entries: CatalogueEntry[],
  properties: string[],
  classes: string[] = [],
): Promise<StockRun> {
  if (entries.length === 0) return { scenarios: [], log: "" };
  const boot = RELEASES[LINES.indexOf(line)] ?? line;
  const { folder, remove } = temporaryScratch("upgrades");
  try {
    const [file, compiled] = [join(folder, "application.properties"), join(folder, "classes")];
    writeFileSync(file, properties.join("\n"));
    if (classes.length > 0) await compile(classes, boot, compiled);
    const added = [...(properties.length > 0 ? [file] : []), ...(classes.length > 0 ? [compiled] : [])];
    return await playOnStock(boot, [...new Set(entries)], { with: added, import: classes });
  } finally {
    remove();
  }
}

const passes = ({ scenarios }: StockRun, { id }: CatalogueEntry): boolean =>
  scenarios.some((one) => one.id === id && one.verdict === "passed");

const logs = ({ log }: StockRun, { id }: CatalogueEntry, exception: string): boolean =>
  log.split("\n").some((line) => line.startsWith(`[${id}] `) && new RegExp(`[.$ ]${exception}\\b`).test(line));

export async function untrueClaims(
  line: string,
  evidence: Map<UpgradeNote, Evidence>,
  catalogue: CatalogueEntry[],
  record: BootRecord,
): Promise<string[]> {
  const notes = [...evidence.keys()].filter(({ release }) => release === line);
  const changedBy = (note: UpgradeNote): CatalogueEntry[] => evidence.get(note)?.inBoot ?? [];
  const examples = [...catalogue.filter(isForBoot), ...loadCatalogue([FOLDER])];
  const examplesOf = ({ remedy }: UpgradeNote): CatalogueEntry[] =>
    examples.filter((entry) => namesOf(entry.id).some((name) => remedy?.shownBy?.includes(name)));
  const throwing = notes.filter(({ exceptions }) => exceptions);
  const stock = await playWith(line, [...throwing.flatMap(changedBy), ...notes.flatMap(examplesOf)], LOGGING);

  const configurable = notes.filter(({ remedy }) => remedy?.properties ?? remedy?.triedAs);
  const properties = configurable.flatMap(({ remedy }) => remedy?.properties ?? []);
  const classes = configurable.flatMap(({ remedy }) => remedy?.triedAs ?? []);
  const remedied = await playWith(line, configurable.flatMap(changedBy), properties, classes);
  const before = LINES[LINES.indexOf(line) - 1] ?? line;

  return [
    ...notes
      .filter((note) => note.remedy && !configurable.includes(note) && examplesOf(note).length === 0)
      .map(({ ids }) => `Nothing tries the remedy for ${ids.join(" ")} on Boot ${line}.`),
    ...throwing.flatMap((note) =>
      (note.exceptions ?? [])
        .filter((exception) => !changedBy(note).some((entry) => logs(stock, entry, exception)))
        .map((exception) => `Boot ${line} logs no ${exception} in ${note.ids.join(" ")}.`),
    ),
    ...notes
      .flatMap(examplesOf)
      .filter((entry) => !passes(stock, entry))
      .map(({ id }) => `${id} should show a remedy, but does not pass on Boot ${line}.`),
    ...configurable
      .flatMap(changedBy)
      .filter((entry) => passes(remedied, entry) !== linesPassing(record, entry).includes(before))
      .map(({ id }) => `With its remedy, ${id} still has another verdict on Boot ${line} than on ${before}.`),
  ];
}

import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { groupBy } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { cleanUpOnExit } from "../ending/interruption";
import { modulePath } from "../installation/kit";
import type { CatalogueEntry } from "../specification/catalogue";
import type { Plan } from "./plugin";

/** Cucumber loads these two with `import`, which ts-node does not serve. */
export const PLUGIN_FILE = "./plugin.cjs";
export const FORMATTER_FILE = "./silence.cjs";

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), "dispatch-tck-"));
  } catch (error) {
    throw new NoVerdictError(`Can't make a temporary folder: ${(error as Error).message}. Set TMPDIR to another.`);
  }
}

/**
 * A temporary folder for Cucumber to work in, with plain copies of the feature files.
 * Cucumber reads only UTF-8, takes a path for a glob, and loads any scripts that lie beside the features.
 */
export class Workspace {
  readonly folder = temporaryFolder();
  readonly stopFile = join(this.folder, "stop");
  readonly plan: Plan = {};
  private readonly originals = new Map<string, string>();
  private readonly release = cleanUpOnExit({ atOnce: () => this.remove() });

  /** Every shard gets the files of the whole selection, so that the shards' streams can be merged. */
  constructor(entries: CatalogueEntry[], share: Set<CatalogueEntry>) {
    mkdirSync(join(this.folder, "features"));
    const write = (file: string, content: string): void => writeFileSync(join(this.folder, file), content);
    write(PLUGIN_FILE, `module.exports = require(${JSON.stringify(modulePath("runner/cucumber/plugin"))}).plugin;`);
    write(FORMATTER_FILE, 'module.exports = { type: "formatter", formatter() {} };');
    for (const inFile of groupBy(entries, ({ path }) => path)) {
      const copy = `features/${this.originals.size}.feature`;
      write(copy, inFile[0].source);
      this.originals.set(copy, inFile[0].file);
      const planOf = (entry: CatalogueEntry) => ({
        texts: entry.steps.map(({ text }) => text),
        runs: share.has(entry),
      });
      this.plan[copy] = Object.fromEntries(inFile.map((entry) => [entry.line, planOf(entry)]));
    }
  }

  /** What a worker wrote when it found the adapter broken. */
  get stopReason(): string | undefined {
    return existsSync(this.stopFile) ? readFileSync(this.stopFile, "utf8") : undefined;
  }

  /** The same message, naming the original where it named a copy. */
  withOriginalNames(message: Envelope): Envelope {
    for (const kind of ["source", "gherkinDocument", "pickle"] as const) {
      const uri = this.originals.get(message[kind]?.uri?.replaceAll("\\", "/") ?? "");
      if (uri) return { [kind]: { ...message[kind], uri } };
    }
    return message;
  }

  remove(): void {
    // After Ctrl-C the workers are still there, and one might write the stop file into a folder that is being emptied.
    const aside = `${this.folder}-ended`;
    if (existsSync(this.folder)) renameSync(this.folder, aside);
    rmSync(aside, { recursive: true, force: true });
    this.release();
  }
}

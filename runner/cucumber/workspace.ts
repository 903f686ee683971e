import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { NoVerdictError } from "../ending/exit";
import { cleanUpOnExit } from "../ending/interruption";
import { readText } from "../files/read-text";
import type { CatalogueEntry } from "../specification/catalogue";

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
  /** Cucumber's `path:line:line`, for each copy. */
  readonly sources: string[] = [];
  private readonly originals = new Map<string, string>();
  private readonly release = cleanUpOnExit({ atOnce: () => this.remove() });

  constructor(entries: CatalogueEntry[]) {
    mkdirSync(join(this.folder, "features"));
    for (const [path, file] of new Map(entries.map((entry) => [entry.path, entry.file]))) {
      const copy = `features/${this.originals.size}.feature`;
      writeFileSync(join(this.folder, copy), readText(path).text);
      this.originals.set(copy, file);
      this.sources.push([copy, ...entries.filter((entry) => entry.path === path).map(({ line }) => line)].join(":"));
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
    rmSync(this.folder, { recursive: true, force: true });
    this.release();
  }
}

// Runs scenarios on a stock release of Boot, and reads its JARs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ScenarioResult } from "../../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../../runner/adapters/connect";
import type { BundledOptions } from "../../runner/adapters/launch";
import { builtFolder } from "../../runner/adapters/spring";
import { stockBoot } from "../../runner/adapters/spring-release";
import { artifactsIn } from "../../runner/additions/dependencies";
import { KIT_LISTING } from "../../runner/additions/resolve";
import { NoVerdictError } from "../../runner/ending/exit";
import { entriesIn, type JarEntry } from "../../runner/files/jar";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { playOn } from "../../runner/trial/trial";

export interface StockRun {
  scenarios: ScenarioResult[];
  /** Each line starts with its scenario's id. Boot logs only if it is given a file. */
  log: string;
}

/** Plays these scenarios, whichever profile they are specified for. */
export async function playOnStock(
  boot: string,
  entries: CatalogueEntry[],
  additions: Pick<BundledOptions, "with" | "import"> = {},
): Promise<StockRun> {
  const patient = { timeout: 15, startTimeout: 300, quiet: true };
  const options = { ...DEFAULT_ADAPTER_OPTIONS, ...patient, adapter: "spring", bootVersion: boot, ...additions };
  const adapter = await connectAdapter(options);
  const { scenarios, broken } = await playOn(adapter, entries, options).finally(() => adapter.stop());
  if (broken) throw new NoVerdictError(`On Boot ${boot}: ${broken}`);
  return { scenarios, log: adapter.output?.text ?? "" };
}

export interface Library {
  name: string;
  version: string;
  path: string;
  files(): JarEntry[];
}

/** All that the adapter runs with on this release, the optional libraries included. */
export async function librariesOf(boot: string): Promise<Library[]> {
  const folder = await builtFolder({ ...stockBoot(boot), container: "tomcat", setup: "boot" });
  return artifactsIn(readFileSync(join(folder, KIT_LISTING), "utf8")).map(({ library, version, path }) => ({
    name: library.replace(/^.*?:/, ""),
    version,
    path,
    files: () => entriesIn(readFileSync(path)),
  }));
}

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DEFAULT_PROFILE } from "../protocol";
import { FEATURES_FOLDER, KIT_ROOT } from "../runner/installation/kit";
import { loadCatalogue } from "../runner/specification/catalogue";
import { holdsIn, profileTagExpression } from "../runner/specification/version-tags";
import { print, ratioOf, spreadOf } from "./figures";
import { range } from "./routes";

const BIN = join(KIT_ROOT, "bin", "dispatch-tck.js");
const ROUNDS = 5;
/** All copies together must stay below the limit on the scenarios of a run. */
const COPIES = 5;

interface Cost {
  seconds: number;
  /** Peak resident megabytes. */
  kit: number;
  adapter: number;
}

function measure(scratch: string, args: string[]): Cost {
  const folder = mkdtempSync(join(scratch, "memory-"));
  const env = {
    ...process.env,
    PEAK_MEMORY_FOLDER: folder,
    NODE_OPTIONS: `-r ${JSON.stringify(join(__dirname, "peak-memory.js"))}`,
  };
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: scratch, env, encoding: "utf8" });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  const peak = (role: string): number =>
    existsSync(join(folder, role)) ? Number(readFileSync(join(folder, role), "utf8")) : 0;
  return { seconds, kit: peak("kit"), adapter: peak("adapter") };
}

/** Without their ids, which may not repeat. */
function copyFeatures(folder: string): void {
  mkdirSync(folder);
  for (const [index, path] of [...new Set(loadCatalogue().map(({ path }) => path))].entries()) {
    const text = readFileSync(path, "utf8").replace(/@[A-Z]+-[\d.]+/g, "");
    for (const copy of range(COPIES)) writeFileSync(join(folder, `${copy}-${index}.feature`), text);
  }
}

/** Whole runs of the compiled command, start-up and reports included. */
export function benchKit(withSpring: boolean): void {
  const scratch = mkdtempSync(join(tmpdir(), "dispatch-bench-"));
  const run = (...args: string[]): Cost => measure(scratch, [BIN, "run", "--out", "out", ...args]);
  const cucumber = join(require.resolve("@cucumber/cucumber/package.json"), "..", "bin", "cucumber.js");
  const emptySteps = ["--require", join(__dirname, "empty-steps.js"), "--tags", profileTagExpression(DEFAULT_PROFILE)];
  try {
    copyFeatures(join(scratch, "copies"));
    // The first use builds the adapter.
    if (withSpring) run("--adapter", "spring", "--only", "METH-1");
    const rounds = range(ROUNDS).map(() => ({
      empty: measure(scratch, [cucumber, FEATURES_FOLDER, ...emptySteps]),
      reference: run(),
      core: run("--level", "core"),
      one: run("--only", "INT-3.1"),
      explain: measure(scratch, [BIN, "explain", "INT-3"]),
      spring: withSpring ? run("--adapter", "spring") : undefined,
    }));
    // This one is long enough to need no repeating. It is set against each of the rounds.
    const copied = run("copies");
    const all = (name: keyof (typeof rounds)[number], figure: keyof Cost): number[] =>
      rounds.map((round) => Number(round[name]?.[figure]));
    const scenarios = loadCatalogue().filter(({ tags }) => holdsIn(DEFAULT_PROFILE, tags)).length;

    print(`${scenarios} scenarios on the reference, in seconds`, spreadOf(all("reference", "seconds")));
    print("  to Cucumber with empty steps", ratioOf(all("reference", "seconds"), all("empty", "seconds")));
    print("  the core, to the whole run", ratioOf(all("core", "seconds"), all("reference", "seconds")));
    print("  one scenario, to that empty run", ratioOf(all("one", "seconds"), all("empty", "seconds")));
    print("  explain INT-3, to that empty run", ratioOf(all("explain", "seconds"), all("empty", "seconds")));
    print("  peak MB of the kit", spreadOf(all("reference", "kit")));
    print("  peak MB of the adapter", spreadOf(all("reference", "adapter")));
    print("  peak MB of Cucumber with empty steps", spreadOf(all("empty", "kit")));
    print(
      `${COPIES} times the scenarios: time, to one run's`,
      ratioOf(
        rounds.map(() => copied.seconds),
        all("reference", "seconds"),
      ),
    );
    print(
      "  the adapter's peak memory, to one run's",
      ratioOf(
        rounds.map(() => copied.adapter),
        all("reference", "adapter"),
      ),
    );
    if (withSpring)
      print(
        "Spring: ms a scenario, start-up included",
        spreadOf(all("spring", "seconds").map((seconds) => (seconds * 1000) / scenarios)),
      );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

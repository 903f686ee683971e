import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { formatFailure } from "../reporters";
import { KIT_ROOT } from "../runner/installation/kit";
import { FILES, readResults } from "../runner/results/folder";
import { print } from "./figures";
import { range } from "./routes";

interface Outcome {
  verdicts: string;
  passed: number;
  unsteady: string[];
  late: number;
  resent: number;
}

async function runOnce(flags: string[]): Promise<Outcome> {
  const out = mkdtempSync(join(tmpdir(), "dispatch-bench-"));
  try {
    const args = [join(KIT_ROOT, "bin", "dispatch-tck.js"), "run", "--out", out, ...flags];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    if (code !== 0 && code !== 1) throw new Error(`A run with ${flags.join(" ")} had no verdict:\n${stderr}`);
    const { scenarios, summary, command } = readResults(join(out, FILES.results));
    const verdicts = scenarios.map(({ id, verdict }) => `${id} ${verdict}`).join("\n");
    return {
      verdicts,
      passed: summary.passed,
      unsteady: scenarios.filter(({ unsteady }) => unsteady).map((one) => formatFailure(one, { command })),
      late: scenarios.filter(({ lateBesideOthers }) => lateBesideOthers).length,
      resent: scenarios.reduce((sum, { resent = 0 }) => sum + resent, 0),
    };
  } finally {
    rmSync(out, { recursive: true });
  }
}

async function repeat(times: number, flags: string[]): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const _ of range(times)) outcomes.push(await runOnce(flags));
  const { size } = new Set(outcomes.map(({ verdicts }) => verdicts));
  print(`${times} runs with ${flags.join(" ")}: sets of verdicts`, `${size}`);
  print("  passed", [...new Set(outcomes.map(({ passed }) => passed))].join(", "));
  const unsteady = outcomes.flatMap((outcome) => outcome.unsteady);
  print("  unsteady", `${unsteady.length}`);
  print("  time limits passed only beside others", outcomes.map(({ late }) => late).join(", "));
  print("  requests that went again", outcomes.map(({ resent }) => resent).join(", "));
  for (const failure of unsteady) console.log(failure);
  if (size > 1 || unsteady.length > 0) process.exitCode = 1;
}

/** Whole runs, one after the other, while a thread for each core does nothing but spin. */
export async function benchSteadiness(withSpring: boolean, withSpinners: boolean): Promise<void> {
  const spinners = range(withSpinners ? availableParallelism() : 0).map(() => new Worker("for (;;);", { eval: true }));
  try {
    await repeat(10, ["--adapter", "reference"]);
    for (const setup of withSpring ? ["bare", "boot"] : []) await repeat(5, ["--adapter", "spring", "--setup", setup]);
  } finally {
    await Promise.all(spinners.map((spinner) => spinner.terminate()));
  }
}

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { SetupName } from "../protocol";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { loadCatalogue } from "../runner/specification/catalogue";
import { forProfile } from "../runner/specification/selection";
import { playOn } from "../runner/trial/trial";
import { print } from "./figures";
import { range } from "./routes";

const PARTS = 5;

const outputOf = async (program: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(program, args)).stdout;

/** The heap in use after a full collection, in the JVM that this process started. */
async function liveMegabytes(): Promise<number> {
  const pid = (await outputOf("pgrep", "-P", String(process.pid), "java")).trim();
  const histogram = await outputOf("jcmd", pid, "GC.class_histogram");
  return Math.round(Number(/^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1]) / 2 ** 20);
}

/** A whole run, in parts that each sample all of the features, so that growth is not a matter of their order. */
async function wholeRun(setup: SetupName): Promise<{ seconds: number; heaps: number[] }> {
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", setup });
  const { profile } = adapter.info;
  const entries = forProfile(loadCatalogue(), profile, setup);
  const cost = { seconds: 0, heaps: [] as number[] };
  try {
    for (const part of range(PARTS)) {
      const began = performance.now();
      const own = entries.filter((_, index) => index % PARTS === part);
      const { scenarios: results } = await playOn(adapter, own, DEFAULT_ADAPTER_OPTIONS);
      cost.seconds += (performance.now() - began) / 1000;
      const failed = results.find(({ verdict }) => verdict !== "passed");
      if (failed) throw new Error(`${failed.id} did not pass in ${setup}.`);
      cost.heaps.push(await liveMegabytes());
    }
  } finally {
    await adapter.stop();
  }
  return cost;
}

export async function benchBoot(): Promise<void> {
  const bare = await wholeRun("bare");
  const boot = await wholeRun("boot");
  print("A whole run in seconds, bare and in Boot", `${bare.seconds.toFixed(0)}, ${boot.seconds.toFixed(0)}`);
  print("  Boot to bare", (boot.seconds / bare.seconds).toFixed(1));
  print("  live MB after each fifth, bare", bare.heaps.join(", "));
  print("  live MB after each fifth, in Boot", boot.heaps.join(", "));
}

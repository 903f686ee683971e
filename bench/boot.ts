import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import type { SetupName } from "../protocol";
import { summarise } from "../reporters";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../runner/adapters/connect";
import { KIT_ROOT } from "../runner/installation/kit";
import { loadCatalogue } from "../runner/specification/catalogue";
import { forProfile } from "../runner/specification/selection";
import { playOn } from "../runner/trial/trial";
import { print } from "./figures";
import { range } from "./routes";

const PARTS = 5;

interface Cost {
  seconds: number;
  heaps: number[];
  failed: number;
}

const outputOf = async (program: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(program, args)).stdout;

/** The heap in use after a full collection, in the JVM that this process started. */
async function liveMegabytes(): Promise<number> {
  const pid = (await outputOf("pgrep", "-P", String(process.pid), "java")).trim();
  const histogram = await outputOf("jcmd", pid, "GC.class_histogram");
  return Math.round(Number(/^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1]) / 2 ** 20);
}

/**
 * A whole run with the adapter's start, in parts that each sample all of the features, so that growth is not a matter
 * of their order.
 */
async function wholeRun(setup: SetupName, additions: string[] = []): Promise<Cost> {
  const options = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", setup, with: additions };
  // The first start may have to build.
  await (await connectAdapter(options)).stop();
  const starting = performance.now();
  const adapter = await connectAdapter(options);
  const cost: Cost = { seconds: (performance.now() - starting) / 1000, heaps: [], failed: 0 };
  const entries = forProfile(loadCatalogue(), adapter.info.profile, setup);
  try {
    for (const part of range(PARTS)) {
      const began = performance.now();
      const own = entries.filter((_, index) => index % PARTS === part);
      const { scenarios, broken } = await playOn(adapter, own, DEFAULT_ADAPTER_OPTIONS);
      cost.seconds += (performance.now() - began) / 1000;
      const { failed, error, passed } = summarise(scenarios);
      // A starter changes some answers, which plain Spring must not.
      if (broken || error > 0 || (additions.length === 0 && passed < own.length))
        throw new Error(
          `The run in ${setup} went wrong. ${broken ?? `${failed} failed, and ${error} ended in an error.`}`,
        );
      cost.failed += failed;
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
  const starter = await wholeRun("boot", [join(KIT_ROOT, "bench", "starter", "pom.xml")]);
  const costs = { bare, "in Boot": boot, "with the starter": starter };
  for (const [name, { seconds, heaps, failed }] of Object.entries(costs)) {
    print(`A whole run, ${name}`, `${seconds.toFixed(0)} s, ${failed} failed`);
    print("  live MB after each fifth", heaps.join(", "));
  }
  print("Boot to bare", (boot.seconds / bare.seconds).toFixed(1));
  print(
    "With a starter of Security, Actuator and a filter, to plain Boot",
    (starter.seconds / boot.seconds).toFixed(1),
  );
}

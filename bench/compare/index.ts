import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readRecording } from "../../runner/compare/recording";
import { EXIT } from "../../runner/ending/exit";
import { KIT_ROOT } from "../../runner/installation/kit";
import { print, ratioOf, spreadOf } from "../figures";
import { range } from "../routes";
import { openApiOf, startBuild } from "./services";

const BIN = join(KIT_ROOT, "bin", "dispatch-tck.js");
const ROUNDS = 5;
const [FEW, MANY] = [100, 1000];

/** Whole runs of `compare`, start-up and reports included, beside a plain client that sends the same requests. */
export async function benchCompare(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "dispatch-bench-"));
  const builds = [await startBuild(true), await startBuild(false)] as const;
  const urls = builds.map(({ url }) => url);

  async function measure(expected: number, ...args: string[]): Promise<{ seconds: number; tally: string }> {
    const began = performance.now();
    const [code] = await once(
      spawn(process.execPath, args, { cwd: scratch, stdio: ["ignore", "ignore", "inherit"] }),
      "close",
    );
    if (code !== expected) throw new Error(`${args.join(" ")} ended with ${code}.`);
    return { seconds: (performance.now() - began) / 1000, tally: `${builds.map(({ takeTally }) => takeTally())}` };
  }
  async function contenders(routes: number): Promise<() => Promise<{ kit: number; plain: number }>> {
    const [document, requests] = [join(scratch, `${routes}.json`), join(scratch, `${routes}-requests.json`)];
    writeFileSync(document, openApiOf(routes));
    await measure(0, BIN, "record", builds[0].url, "--routes", document, "--out", "recording.json");
    const { probes } = readRecording(join(scratch, "recording.json"));
    writeFileSync(requests, JSON.stringify(probes.map(({ request }) => request)));
    print(`compare, ${routes} routes: probes, each sent three times`, `${probes.length}`);
    return async () => {
      const kit = await measure(EXIT.gateFails, BIN, "compare", ...urls, "--routes", document);
      const plain = await measure(0, join(__dirname, "plain-client.js"), requests, ...urls);
      if (kit.tally !== plain.tally) throw new Error(`The two sent other requests: ${kit.tally} and ${plain.tally}.`);
      return { kit: kit.seconds, plain: plain.seconds };
    };
  }

  try {
    const [withFew, withMany] = [await contenders(FEW), await contenders(MANY)];
    const rounds: Record<"few" | "many", { kit: number; plain: number }>[] = [];
    for (const _ of range(ROUNDS)) rounds.push({ few: await withFew(), many: await withMany() });
    const all = (size: "few" | "many", who: "kit" | "plain"): number[] => rounds.map((round) => round[size][who]);
    print(`  seconds for ${FEW} routes`, spreadOf(all("few", "kit")));
    print(`  seconds for ${MANY} routes`, spreadOf(all("many", "kit")));
    print(`  ${MANY} routes, to ${FEW}`, ratioOf(all("many", "kit"), all("few", "kit")));
    print(`  ${MANY} routes, to a plain client`, ratioOf(all("many", "kit"), all("many", "plain")));
    print(`  ${FEW} routes, to a plain client`, ratioOf(all("few", "kit"), all("few", "plain")));
  } finally {
    for (const { server } of builds) server.close().closeAllConnections();
    rmSync(scratch, { recursive: true, force: true });
  }
}

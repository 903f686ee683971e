// Gates each adapter on its baseline, and checks the compatibility table. With --write, it rewrites them instead.
// Names, such as `express`, limit it to those adapters; the table is then left alone.
// A slow adapter is gated on the core alone, unless it is named, or --write or --thorough is given.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { blindSpotsOf, type Results, resultsSchema } from "../../reporters";
import { buildStep } from "../../runner/adapters/build-cache";
import { writeSources } from "../../runner/adapters/jvm";
import type { Launch } from "../../runner/adapters/launch";
import { maven } from "../../runner/adapters/maven";
import { writeAtomically } from "../../runner/files/write";
import { entriesOf, parseBaseline } from "../../runner/gate/baseline-format";
import { KIT_ROOT } from "../../runner/installation/kit";
import { type Language, STARTERS, starterFiles } from "../../runner/starter/files";
import { withSection } from "../documents/markdown";
import { findingsFile, findingsPage, PROMISERS } from "./findings";
import { asItsBaselineSays, compatibilityPage, headline, withFlakyAsFailed } from "./page";

interface Subject {
  name: string;
  flags: string[];
  baseline?: string;
  env?: Record<string, string>;
  prepare?(): Promise<void>;
}

const bundled = (name: string): Subject => ({ name, flags: ["--adapter", name] });
const withBaseline = (name: string): Subject => ({ ...bundled(name), baseline: `adapters/${name}/baseline.txt` });
const starter = (language: string, command: string): Subject => ({
  name: `starter-${language}`,
  flags: ["--command", command],
  baseline: `starters/${language}/baseline.txt`,
  env: { PYTHONPATH: "adapters/python" },
});

/** Written out as `init` does, and built there. As in a script of npm, node_modules/.bin is on PATH. */
function builtStarter(language: Language, build: (folder: string) => Launch): Subject {
  const folder = `reports/runs/starter-${language}-project`;
  return {
    ...starter(language, `cd ${folder} && PATH=node_modules/.bin:$PATH ${STARTERS[language].command}`),
    async prepare() {
      rmSync(folder, { recursive: true, force: true });
      writeSources(folder, new Map(Object.entries(starterFiles(language, "kit.tgz"))));
      await buildStep(`Building the starter for ${language}`, build(folder));
    },
  };
}

const mavenStarter = (language: Language): Subject => builtStarter(language, (folder) => maven("compile", folder));

const IN_TABLE = [
  ...PROMISERS.map(({ name, setup }) => ({ ...withBaseline(name), flags: ["--adapter", name, "--setup", setup] })),
  withBaseline("spring-jetty"),
  ...["spring", "reference"].map(bundled),
  ...["express", "fastify", "nestjs", "flask"].map(withBaseline),
];
const SUBJECTS = [
  ...IN_TABLE,
  starter("typescript", "node -r ts-node/register starters/typescript/adapter.ts"),
  starter("python", "python3 -B starters/python/adapter.py"),
  mavenStarter("java"),
  builtStarter("go", (cwd) => ({ command: STARTERS.go.build ?? "", cwd })),
  mavenStarter("java-servlet"),
];

/** They start Boot for each scenario, which takes minutes. */
const SLOW = ["spring-lambda", "spring-mockmvc", "spring-webflux"];

const PAGE = "reports/compatibility.md";
const README_MARK = "<!-- generated: compatibility -->";

const { values, positionals: names } = parseArgs({
  options: { write: { type: "boolean" }, thorough: { type: "boolean" } },
  allowPositionals: true,
});
const isCoreAlone = (name: string): boolean =>
  SLOW.includes(name) && !values.write && !values.thorough && names.length === 0;

/** Scenarios that passed, and gates or pages that did not. */
const tally = { passed: 0, failed: 0 };

function fail(problem: string): void {
  tally.failed++;
  console.error(`error: ${problem}`);
  process.exitCode = 1;
}

async function run({ name, flags, baseline, env, prepare }: Subject): Promise<Results> {
  await prepare?.();
  const out = join("reports", "runs", name);
  const gate = baseline ? ["--baseline", baseline, ...(values.write ? ["--update-baseline"] : [])] : [];
  const level = isCoreAlone(name) ? ["--level", "core"] : [];
  const child = spawn(process.execPath, ["bin/dispatch-tck.js", "run", ...flags, ...level, ...gate, "--out", out], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  if (status !== 0) {
    console.log(stdout);
    fail(`The gate of ${name} does not hold.`);
  }
  // With no verdict there is nothing to put in the table.
  if (status !== 0 && status !== 1) process.exit(2);

  const results = resultsSchema.parse(JSON.parse(readFileSync(join(out, "results.json"), "utf8")));
  // A user's old baseline may stay green. Ours have to watch every scenario.
  for (const blindSpot of blindSpotsOf({ ...results, partial: results.partial && !isCoreAlone(name) }))
    fail(`${blindSpot} Run: npm run compatibility:write`);
  const { passed, failed, unsupported } = results.summary;
  const { length: known } = results.gate.tolerated;
  console.log(
    `${name}: ${passed} passed, ${failed - known} failed, ${known} known failures, ${unsupported} unsupported`,
  );
  tally.passed += passed;
  const promiser = PROMISERS.find((one) => one.name === name);
  if (promiser && !isCoreAlone(name)) keepTrue(findingsFile(promiser), findingsPage(promiser, results));
  const listed = baseline ? entriesOf(parseBaseline(readFileSync(baseline, "utf8"), baseline)) : [];
  return withFlakyAsFailed(
    results,
    listed.flatMap(({ id, flaky }) => (flaky ? id : [])),
  );
}

function keepTrue(file: string, content: string): void {
  if (values.write) writeAtomically(file, content);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== content) {
    fail(`${file} is out of date. Run: npm run compatibility:write`);
  }
}

function keepTables(played: Results[]): void {
  const runs = played.map((results) => (results.partial ? asItsBaselineSays(results, played) : results));
  keepTrue(PAGE, compatibilityPage(runs));
  const readme = existsSync("README.md") ? readFileSync("README.md", "utf8") : "";
  if (readme.includes(README_MARK)) keepTrue("README.md", withSection(readme, "compatibility", [headline(runs)]));
  else fail(`README.md needs the lines ${README_MARK} and <!-- end -->, for the headline.`);
}

/** Two at a time, as some runs are mostly waiting for answers that never come. */
async function runAll(subjects: Subject[]): Promise<Results[]> {
  const results: Results[] = [];
  const queue = subjects.entries();
  const work = async (): Promise<void> => {
    for (const [index, subject] of queue) results[index] = await run(subject);
  };
  await Promise.all([work(), work()]);
  return results;
}

async function main(): Promise<void> {
  process.chdir(KIT_ROOT);
  const unknown = names.find((name) => !SUBJECTS.some((subject) => subject.name === name));
  if (unknown) fail(`There is no "${unknown}". Choose from ${SUBJECTS.map(({ name }) => name).join(", ")}.`);
  else if (names.length > 0) await runAll(SUBJECTS.filter(({ name }) => names.includes(name)));
  else keepTables((await runAll(SUBJECTS)).slice(0, IN_TABLE.length));
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
}

void main();

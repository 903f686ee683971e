// Builds and starts the shop of examples/, which needs a JDK and Maven.
import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { after } from "node:test";
import { playWithProgress } from "../../runner/commands/probe-options";
import { judge } from "../../runner/compare/judging";
import { openSource, prepare } from "../../runner/compare/sources";
import { assertExit, KIT, Project } from "./project";

const SHOP = join(KIT, "examples", "shop");
export const SAMPLES = join(SHOP, "samples.yml");
// These JVMs live for seconds, so the optimising compiler would only cost time.
const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const sources = new Project();
cpSync(SHOP, sources.folder, { recursive: true, filter: (path) => basename(path) !== "target" });

const running = new Set();
after(() => {
  for (const child of running) child.kill("SIGKILL");
});

/** Gives the URL of a server once it has printed its port. */
function listening({ child, finished }, announcement) {
  running.add(child);
  once(child, "exit").then(() => running.delete(child));
  return new Promise((resolve, reject) => {
    let log = "";
    child.stdout.on("data", function watch(text) {
      log += text;
      const port = announcement.exec(log)?.[1];
      if (!port) return;
      child.stdout.off("data", watch);
      resolve(`http://127.0.0.1:${port}`);
    });
    finished.then(({ all }) => reject(new Error(`The shop did not start:\n${all}`)));
  });
}

export async function buildShop(line) {
  const env = { MAVEN_OPTS: [process.env.MAVEN_OPTS, ...QUICK_JVM].join(" ") };
  const flags = ["--quiet", "--batch-mode", "-Dmaven.compiler.failOnWarning=true", `-Pboot-${line}`];
  assertExit(await sources.spawn("mvn", [...flags, "package"], env).finished, 0);
}

/** A fresh instance, with data of its own, of a line of Boot that has been built. */
export function startShop(line) {
  const args = [...QUICK_JVM, "-Xmx256m", "-jar", `target/boot-${line}/shop.jar`, "--server.port=0"];
  return listening(sources.spawn("java", args), /Tomcat started on port\D+(\d+) /);
}

export function startExpressPort() {
  const args = ["-r", require.resolve("ts-node/register"), join(KIT, "examples", "shop-express", "main.ts")];
  const env = { PORT: "0", TS_NODE_PROJECT: join(KIT, "tsconfig.json") };
  return listening(sources.spawn(process.execPath, args, env), /port: (\d+) /);
}

/** Runs `compare` with the shop's samples, and gives its outcome with what it wrote. */
export async function compare(project, ...args) {
  const outcome = await project.tck(["compare", ...args, "--samples", SAMPLES]);
  assert.notEqual(outcome.code, 2, outcome.all);
  return { ...outcome, ...JSON.parse(project.read("reports/comparison/comparison.json")) };
}

/** What `compare` finds, without its reports. Thirty of these cost far less than thirty starts of the command. */
export async function judgeInProcess([oldUrl, newUrl], writes) {
  const options = { samples: SAMPLES, writes, timeout: 30, parallel: 4 };
  const [old, newer] = [openSource("OLD", oldUrl, options), openSource("NEW", newUrl, options)];
  const { plan, guard } = await prepare([old, newer], options);
  const { played, broken } = await playWithProgress(plan, guard, { ...options, old: old.side, new: newer.side });
  assert.equal(broken, undefined);
  return judge(plan.routes, played);
}

const distinct = (items) => [...new Set(items)].sort();

/** A line for each cause, in alphabetical order: its release and its rules, or else the probes that show it. */
export const outline = (causes) =>
  causes
    .map(({ release, rules, differences }) =>
      rules.length > 0
        ? [release ?? [], distinct(rules.map((id) => id.split(".")[0]))].flat().join(" ")
        : `unexplained: ${distinct(differences.map(({ probe }) => probe)).join(" ")}`,
    )
    .sort();

// Builds of the Spring adapter, for tests to read, add classes to, and start.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { springLaunch } from "../../../runner/adapters/spring";

/** Profile, container and set-up. Between them they compile every folder of sources. */
export const BUILDS = [
  ["spring-5.3", "tomcat", "bare"],
  ["spring-6.2", "tomcat", "bare"],
  ["spring-7.0", "tomcat", "bare"],
  ["spring-7.1", "tomcat", "bare"],
  ["spring-6.2", "tomcat", "boot"],
  ["spring-6.2", "jetty", "bare"],
  ["spring-6.2", "undertow", "bare"],
  ["spring-6.2", "mockmvc", "bare"],
  ["spring-6.2", "mockmvc", "boot"],
  ["spring-6.2", "webflux", "bare"],
  ["spring-6.2", "webflux", "boot"],
  ["spring-6.2", "lambda", "boot"],
];

export const scratch = mkdtempSync(join(tmpdir(), "dispatch-tck-planted-"));
after(() => rmSync(scratch, { recursive: true }));

export async function built(profile = "spring-6.2", container = "tomcat", setup = "bare") {
  const { command, args } = await springLaunch({ profile, setup }, container);
  const [classes, libraries] = args[args.indexOf("-cp") + 1].split(delimiter);
  return { java: command, classes, libraries };
}

/** A copy of the adapter with more classes: full names, and what follows the package line. */
export async function planted(sources, container = "tomcat") {
  const original = await built("spring-6.2", container);
  const classes = mkdtempSync(join(scratch, "classes-"));
  cpSync(original.classes, classes, { recursive: true });
  const files = Object.entries(sources).map(([name, text]) => {
    const [, inPackage, simpleName] = /(.*)\.(\w+)/.exec(name);
    const file = join(classes, `${simpleName}.java`);
    writeFileSync(file, `package ${inPackage};\n${text}`);
    return file;
  });
  execFileSync(`${original.java}c`, ["-cp", classes + delimiter + original.libraries, "-d", classes, ...files]);
  return { ...original, classes };
}

export async function serving({ java, classes, libraries }, use) {
  const args = ["-XX:TieredStopAtLevel=1", "-cp", classes + delimiter + libraries, "dispatchtck.spring.Main"];
  const adapter = await startAdapter({ command: java, args }, DEFAULT_ADAPTER_OPTIONS);
  try {
    await use(`${adapter.url}/_tck`);
  } finally {
    await adapter.stop();
  }
}

export const capabilitiesAt = async (url) => (await (await fetch(`${url}/info`)).json()).capabilities;
export const create = (url, definition) => fetch(`${url}/apps`, { method: "POST", body: JSON.stringify(definition) });

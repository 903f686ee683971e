// What the demonstrations of a baseline's reasons on the JVM have in common.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { JVM_FLAGS } from "../../../runner/adapters/jvm";
import { springLaunch } from "../../../runner/adapters/spring";
import { reasonsOf } from "../reasons/support";

export const scratch = mkdtempSync(join(tmpdir(), "dispatch-tck-reasons-"));
after(() => rmSync(scratch, { recursive: true }));

export const JAVAC_FLAGS = [
  "-J-XX:TieredStopAtLevel=1",
  "-parameters",
  "-proc:none",
  "-Xlint:all,-classfile",
  "-Werror",
];

/** Compiles one file of this folder against the libraries of one of the Spring adapter's builds. */
export async function compiled(file, container, mainClass, setup = "bare") {
  const { command, args } = await springLaunch({ setup }, container);
  const classPath = args[args.indexOf("-cp") + 1];
  execFileSync(`${command}c`, [...JAVAC_FLAGS, "-cp", classPath, "-d", scratch, join(__dirname, file)]);
  return { command, args: [...JVM_FLAGS, "-cp", scratch + delimiter + classPath, mainClass] };
}

/** Sends a line such as "GET /a" as it is written. The body is read only if it is asked for, as it may never end. */
export async function ask(baseUrl, { line, headers, body }, read) {
  const { port, pathname } = new URL(baseUrl);
  const [method, path] = line.split(" ");
  const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
  const options = { host: "127.0.0.1", port, method, path: pathname.replace(/\/$/, "") + path, agent: false };
  const sent = request({ ...options, headers: Array.isArray(headers) ? headers : { ...headers, ...length } });
  const [response] = await once(sent.end(body), "response");
  try {
    return await read(response);
  } finally {
    response.destroy();
  }
}

export const status = (response) => response.statusCode;
export const body = (response) => text(response);
export const bodyHas = (part) => async (response) => (await text(response)).includes(part);

/** Several lines are joined by a comma. */
export const header = (name) => (response) => response.headersDistinct[name]?.join(", ");

export const FORM = { "content-type": "application/x-www-form-urlencoded" };
export const UPLOAD = { "content-type": "multipart/form-data; boundary=x" };
export const PART = '--x\r\nContent-Disposition: form-data; name="tag"\r\n\r\nmarch\r\n--x--\r\n';

export const MANY_PARTS = PART.replace(/^.*march\r\n/s, (part) => part.repeat(51));
export const LONG_PART = PART.replace("tag", "a".repeat(600));
export const LONG_HEAD = { authorization: "a".repeat(8200) };

export function testThatAllAreShown(adapter, shown) {
  test(`every group of the baseline of ${adapter} has a reason that is shown here`, () => {
    assert.deepEqual(reasonsOf(adapter).sort(), [...shown].sort());
  });
}

/** Starts a program that prints where it listens. */
export async function listening({ command, args }, env = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "inherit"] });
  for await (const line of createInterface({ input: child.stdout })) {
    const url = /Listening on: (http:\S+\d)/.exec(line)?.[1];
    if (!url) continue;
    child.stdout.resume();
    return { url, stop: () => child.kill("SIGKILL") };
  }
  throw new Error(`${command} ended before it listened.`);
}

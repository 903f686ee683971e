// What an adapter is started with: the table under "Start-up" in docs/protocol.md, and --unaltered.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../runner/adapters/connect";
import { springLaunch } from "../../runner/adapters/spring";
import { repeatAdapterFlags } from "../../runner/commands/adapter-options";

/** An adapter that gives its environment as its version. */
const TELLING = `
  const { PORT, DISPATCH_TCK_PROFILE: profile, DISPATCH_TCK_SETUP: setup, DISPATCH_TCK_HOST: host } = process.env;
  const version = JSON.stringify({ profile, setup, host });
  const info = { protocol: 1, name: "telling", version, profile: "spring-6.2", setup, capabilities: [] };
  require("node:http").createServer((_, response) => response.end(JSON.stringify(info))).listen(PORT, "127.0.0.1");`;

async function environmentWith(options) {
  const launch = { command: process.execPath, args: ["-e", TELLING] };
  const adapter = await startAdapter(launch, { ...DEFAULT_ADAPTER_OPTIONS, ...options });
  await adapter.stop();
  return JSON.parse(adapter.info.version);
}

function inherit(context, variables) {
  const before = process.env;
  process.env = { ...before, ...variables };
  context.after(() => {
    process.env = before;
  });
}

const page = readFileSync(join(__dirname, "../../docs/protocol.md"), "utf8");
const rowOf = (variable) => page.split("\n").find((line) => line.startsWith(`| \`${variable}\``));

test("with no flag, the set-up is bare and there is no profile, whatever the kit inherited", async (context) => {
  inherit(context, { DISPATCH_TCK_PROFILE: "spring-5.3", DISPATCH_TCK_SETUP: "boot", DISPATCH_TCK_HOST: undefined });
  assert.deepEqual(await environmentWith({}), { setup: "bare" });
  assert.match(rowOf("DISPATCH_TCK_SETUP"), /Always set/);
  assert.match(rowOf("DISPATCH_TCK_PROFILE"), /Set only with `--profile`/);
});

test("the flags set the profile and the set-up, and the address is passed on", async (context) => {
  inherit(context, { DISPATCH_TCK_HOST: "127.0.0.1" });
  const chosen = { profile: "spring-7.0", setup: "boot" };
  assert.deepEqual(await environmentWith(chosen), { ...chosen, host: "127.0.0.1" });
});

test("--unaltered is repeated in the command that runs a scenario alone", () => {
  const options = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", unaltered: true };
  assert.deepEqual(repeatAdapterFlags(options), ["--adapter", "spring", "--unaltered"]);
});

test("--unaltered is refused with a command or a URL, which it could not reach", async (context) => {
  const running = await startAdapter({ command: process.execPath, args: ["-e", TELLING] }, DEFAULT_ADAPTER_OPTIONS);
  context.after(() => running.stop());
  for (const choice of [{ command: "exit 1" }, { adapter: running.url }]) {
    const options = { ...DEFAULT_ADAPTER_OPTIONS, ...choice, unaltered: true };
    await assert.rejects(connectAdapter(options), /--unaltered needs a bundled adapter for Spring/);
  }
});

test("--unaltered is refused with another address than 127.0.0.1, before anything starts", async (context) => {
  inherit(context, { DISPATCH_TCK_HOST: "0.0.0.0" });
  await assert.rejects(springLaunch({ unaltered: true }), /listens only on 127\.0\.0\.1/);
});

import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { constants } from "node:os";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { afterARequest, CUCUMBER, ProjectWithKit } from "../support/own-steps";
import { assertExit, assertNoVerdict, attached, BIN, isRunning, KIT, Project } from "../support/project";

const QUICK = afterARequest({ Quick: "Then the status is 200" });
const HELD_UPLOAD = `Feature: Held
  Scenario: Held
    Given a static folder "assets" for /assets/**
    And "assets" holds the files:
      | a.txt | a |
    And a multipart resolver "multipartResolver"
    And a handler "import" for POST /imports that waits for the signal "never"
    When the client uploads with POST /imports:
      | field | content | file  |
      | sheet | 1;2     | a.csv |
    Then the status is 200`;
const REFERENCE = join(KIT, "dist", "adapters", "reference", "main.js");

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A project with a temporary folder of its own, in which every Node process notes its id. */
class Watched extends ProjectWithKit {
  constructor(files = {}, preloaded = "") {
    const note = 'require("fs").appendFileSync(__dirname + "/pids", process.pid + "\\n");';
    super({ "my.feature": QUICK, "preload.cjs": note + preloaded, pids: "", ...files });
    mkdirSync(this.path("tmp"));
  }

  start(args, env = {}) {
    const preload = `--require ${JSON.stringify(this.path("preload.cjs"))}`;
    return this.spawn(process.execPath, args, { NODE_OPTIONS: preload, TMPDIR: this.path("tmp"), ...env });
  }

  below = (folder) => readdirSync(this.path(folder), { recursive: true });
  pids = () => (this.read("pids").match(/\d+/g) ?? []).map(Number);
  holdsUpload = () => this.below("tmp").some((name) => /dispatch-upload-.*\/./.test(name));

  async interrupt({ child, finished }, signal, isTime) {
    while (child.exitCode === null && !isTime()) await pause(20);
    child.kill(signal);
    const outcome = await Promise.race([finished, pause(20_000, { all: "It goes on." }, { ref: false })]);
    await this.assertNothingLeft();
    assertExit(outcome, 128 + constants.signals[signal]);
  }

  async assertNothingLeft() {
    // A process closes its pipes a moment before it is gone.
    for (let tries = 0; tries < 100 && this.pids().some(isRunning); tries++) await pause(20);
    const running = this.pids().filter(isRunning);
    for (const pid of running) process.kill(pid, "SIGKILL");
    assert.deepEqual(running, []);
    assert.deepEqual(this.below("tmp"), []);
  }
}

describe("a signal ends the adapter, and leaves nothing", { concurrency: 2 }, () => {
  const commands = [
    ["SIGQUIT", ["run", "held.feature", "--timeout", "600"]],
    ["SIGINT", ["run", "held.feature", "--timeout", "600", "--command", `"${process.execPath}" "${REFERENCE}"`]],
    ["SIGUSR2", ["explain", "held.feature:2", "--timeout", "600"]],
  ];
  for (const [signal, args] of commands) {
    it(`${signal} to ${args[0]}, during an upload`, async () => {
      const project = new Watched({ "held.feature": HELD_UPLOAD });
      await project.interrupt(project.start([BIN, ...args]), signal, project.holdsUpload);
    });
  }

  it("SIGALRM to fuzz, with its two adapters", async () => {
    const project = new Watched();
    const running = project.start([BIN, "fuzz", "--cases", "100000"]);
    await project.interrupt(running, "SIGALRM", () => project.pids().length === 3);
  });

  it("SIGQUIT to serve, whose adapter has to be killed", async () => {
    const stubborn = `if (process.env.PORT) {
      require("fs").mkdtempSync(require("os").tmpdir() + "/own-");
      process.on("SIGTERM", () => { for (;;); });
      require("fs").writeFileSync(__dirname + "/stubborn", "");
    }`;
    const project = new Watched({}, stubborn);
    const running = project.start([BIN, "serve", "reference", "--port", `${await freePort()}`], { PORT: undefined });
    await project.interrupt(running, "SIGQUIT", () => project.has("stubborn"));
  });

  for (const flags of [[], ["--parallel", "1"]]) {
    it(`SIGQUIT to cucumber-js ${flags.join(" ")}`, async () => {
      const project = new Watched({
        "features/held.feature": HELD_UPLOAD,
        "cucumber.cjs": 'module.exports = { default: require("dispatch-tck/cucumber").configuration() };',
      });
      const { child, finished } = project.start([CUCUMBER, ...flags]);
      while (child.exitCode === null && !project.holdsUpload()) await pause(20);
      child.kill("SIGQUIT");
      await project.assertNothingLeft();
      await finished;
      // With workers, the process that takes the signal has nothing of the kit's to clean up.
      assert.equal(child.exitCode ?? 128 + constants.signals[child.signalCode], 131);
    });
  }

  it("SIGQUIT during a build", async () => {
    const python = '#!/bin/sh\n[ "$1" = -c ] && exit\nmktemp -d\necho $$ >> pids\ntouch building\nexec sleep 60\n';
    const project = new Watched({ python });
    chmodSync(project.path("python"), 0o755);
    const env = { PYTHON: project.path("python"), DISPATCH_TCK_CACHE: project.path("cache") };
    const running = project.start([BIN, "run", "my.feature", "--adapter", "flask"], env);
    await project.interrupt(running, "SIGQUIT", () => project.has("building"));
    assert.deepEqual(project.below("cache"), []);
  });
});

describe("Ctrl-C in the middle of writing gives 130, and no part of a file", { concurrency: 2 }, () => {
  const before = (call) => `
    const fs = require("fs"), real = fs.${call};
    fs.${call} = (...args) => { fs.${call} = real; process.kill(process.pid, "SIGINT"); return real(...args); };`;
  const commands = [
    ["renameSync", ["run", "my.feature", "--out", "out"]],
    ["renameSync", ["report", join(KIT, "test", "release", "0.1", "results.json"), "--out", "out"]],
    ["rmSync", ["export", "my.feature", "--out", "out"]],
    ["cpSync", ["init", "out", "--language", "python"]],
  ];
  for (const [call, args] of commands) {
    it(args[0], async () => {
      const project = new Watched({}, `if (process.argv[1] === ${JSON.stringify(BIN)}) { ${before(call)} }`);
      const outcome = await project.start([BIN, ...args]).finished;
      assertExit(outcome, 130);
      assert.equal(outcome.stderr, "");
      await project.assertNothingLeft();
      assert.equal(project.has("out"), args[0] !== "init");
      if (project.has("out")) assert.doesNotMatch(project.below("out").join("\n"), /^\.|\.tmp$/m);
    });
  }
});

describe("trouble with the machine is no verdict", { concurrency: 2 }, () => {
  const inShell = (project, line, args) =>
    project.spawn("sh", ["-c", line, "sh", process.execPath, BIN, ...args]).finished;
  const needsFullDevice = { skip: !existsSync("/dev/full") && "This system has no /dev/full." };
  const RUN = ["run", "my.feature", "--out", "out"];

  for (const args of [RUN, ["--version"]]) {
    it(`a full disk under the output of ${args[0]}`, needsFullDevice, async () => {
      const outcome = await inShell(new Project({ "my.feature": QUICK }), '"$@" > /dev/full', args);
      assertNoVerdict(outcome, /^error: Can't write to standard output: ENOSPC: no space left on device.*\n$/);
    });
  }

  it("a full disk under a warning", needsFullDevice, async () => {
    const project = new Project({ "my.feature": afterARequest({ "Asserts nothing": [] }) });
    assertExit(await inShell(project, '"$@" 2> /dev/full', [...RUN, ...(await attached())]), 2);
  });

  it("room for only the start of the output", async () => {
    const outcome = await inShell(new Project(), 'ulimit -f 1; "$@" > help.txt', ["run", "--help"]);
    assertNoVerdict(outcome, /Can't write to standard output: EFBIG/);
  });

  it("but a reader of warnings that has left changes nothing", async () => {
    const project = new Project({ "my.feature": afterARequest({ "Asserts nothing": [] }) });
    const { child, finished } = project.spawn(process.execPath, [BIN, ...RUN, ...(await attached())]);
    child.stderr.destroy();
    assertExit(await finished, 0);
  });

  it("a temporary folder that does not exist", async () => {
    const project = new Project({ "my.feature": QUICK });
    const outcome = await project.tck(RUN, { TMPDIR: project.path("gone") });
    assertNoVerdict(outcome, /Can't write to the temporary folder: .* Set TMPDIR/);
  });

  it("a working folder that has been deleted", async () => {
    const outcome = await inShell(new Project(), 'mkdir gone; cd gone; rmdir ../gone; "$@"', [
      "run",
      "--only",
      "INT-2",
    ]);
    assertNoVerdict(outcome, /^error: .*ENOENT.*cwd/);
  });

  it("a folder in the place of the adapter's log", async () => {
    const project = new Project({ "my.feature": QUICK, "out/adapter.log/file": "" });
    assertNoVerdict(await project.tck([...RUN, ...(await attached())]), /^error: .*adapter\.log/);
  });
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";

export const KIT = join(__dirname, "..", "..");
export const BIN = join(KIT, "bin", "dispatch-tck.js");
const MOCK = join(__dirname, "mock-adapter.js");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "dispatch-tck-test-")));
const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
  rmSync(scratch, { recursive: true, force: true });
});

/** The flags that attach to a mock adapter in this process, which is quicker than starting one. */
export async function attached(quirk = "none") {
  const server = require(MOCK).createMock(quirk).listen(0, "127.0.0.1").unref();
  servers.push(server);
  await once(server, "listening");
  return ["--adapter", `http://127.0.0.1:${server.address().port}`];
}

/** The flags that have the kit start a mock adapter. It adds its process id to the file `pids`. */
export const started = (quirk, after = 0) => ["--command", `"${process.execPath}" "${MOCK}" ${quirk} ${after}`];

/** A zombie has ended, though nobody has collected it: in a container without an init, nobody ever does. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** An empty folder in which the real command is run. */
export class Project {
  readonly folder = mkdtempSync(join(scratch, "project-"));

  constructor(files = {}) {
    for (const [file, content] of Object.entries(files)) this.write(file, content);
  }

  path = (file) => join(this.folder, file);
  has = (file) => existsSync(this.path(file));
  read = (file) => readFileSync(this.path(file), "utf8");
  results = (folder = "out") => JSON.parse(this.read(join(folder, "results.json")));
  verdicts = (folder = "out") =>
    Object.fromEntries(this.results(folder).scenarios.map(({ id, verdict }) => [id, verdict]));

  write(file, content) {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content);
  }

  spawn(program, args, env = {}) {
    const unset = { CI: undefined, NO_COLOR: undefined, FORCE_COLOR: undefined, NODE_TEST_CONTEXT: undefined };
    const github = { GITHUB_STEP_SUMMARY: undefined, GITHUB_WORKSPACE: undefined };
    const child = spawn(program, args, { cwd: this.folder, env: { ...process.env, ...unset, ...github, ...env } });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const finished = once(child, "close").then(([code]) => ({ code, ...output, all: output.stdout + output.stderr }));
    return { child, finished };
  }

  tck = (args, env = {}) => this.spawn(process.execPath, [BIN, ...args], env).finished;

  /** `run`, with its results in `out`. */
  run = (...args) => this.tck(["run", "--out", "out", ...args.flat()]);

  assertNoProcessLeft() {
    assert.deepEqual(this.read("pids").trim().split("\n").map(Number).filter(isRunning), []);
  }
}

export const assertExit = ({ code, all }, expected) => assert.equal(code, expected, `exit code ${code}:\n${all}`);

export function assertNoVerdict(outcome, cause) {
  assertExit(outcome, 2);
  assert.match(outcome.stderr, cause);
  assert.doesNotMatch(outcome.all, /^\s+at .+:\d+:\d+|a bug in dispatch-tck/m);
}

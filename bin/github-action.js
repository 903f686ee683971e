// What action.yml runs. GitHub neither installs nor builds an action, so this is plain JavaScript without dependencies.
const { spawn, spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { createRequire } = require("node:module");
const { constants } = require("node:os");
const { dirname, join, resolve } = require("node:path");

const ACTION_ROOT = join(__dirname, "..");
const NODE_FRAMEWORKS = ["express", "fastify", "nestjs"];
const PASSED_ON = [
  "command",
  "adapter",
  "adapter-version",
  "boot-version",
  "profile",
  "setup",
  "baseline",
  "tags",
  "level",
  "shard",
  "parallel",
  "repeat",
  "timeout",
  "start-timeout",
];

const input = (name) => process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? "";
const lines = (name) => input(name).match(/\S(.*\S)?/g) ?? [];
const flag = (name) => (input(name) ? [`--${name}=${input(name)}`] : []);

function giveUp(message) {
  console.log(`::error title=dispatch-tck::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);
  process.exit(2);
}

function onOrOff(name) {
  const value = input(name).toLowerCase();
  if (!["", "true", "false"].includes(value)) giveUp(`The input "${name}" is true or false.`);
  return value === "true" ? [`--${name}`] : [];
}

function kitArguments() {
  const runFlags = [
    ...PASSED_ON.flatMap(flag),
    ...["only", "stage", "with", "import", "header", "require"].flatMap((name) =>
      lines(name).map((value) => `--${name}=${value}`),
    ),
    ...["strict", "fail-fast"].flatMap(onOrOff),
  ];
  const common = ["--github", ...onOrOff("verbose"), ...flag("out"), "--"];
  if (input("results")) {
    if (runFlags.length > 0 || input("features"))
      giveUp('With "results", give only "out", "verbose" and "working-directory".');
    return ["report", ...common, ...lines("results")];
  }
  // The command line's default, the kit's own dispatcher, would make a misspelt input a gate that always holds.
  if (!input("command") && !input("adapter")) giveUp('Give the input "command", "adapter" or "results".');
  return ["run", ...runFlags, ...common, ...lines("features")];
}

/** The project's own copy comes first, so that CI and a developer's machine judge by the same kit. */
function findKit(folder) {
  try {
    return dirname(createRequire(join(folder, "package.json")).resolve("dispatch-tck/package.json"));
  } catch {
    if (existsSync(join(ACTION_ROOT, "dist"))) return ACTION_ROOT;
  }
  console.log("The project has no dispatch-tck installed, so the action builds its own copy.");
  // Through the shell, because on Windows npm is a batch file.
  const install = spawnSync("npm ci --include=dev --no-audit --no-fund", {
    cwd: ACTION_ROOT,
    shell: true,
    stdio: "inherit",
  });
  if (install.status !== 0) giveUp("npm ci failed for the action's copy of the kit. The job needs Node.js and npm.");
  return ACTION_ROOT;
}

/** GitHub runs this file on a Node of its own. The one that the job has set up is the first on PATH. */
function findNode() {
  const { stdout } = spawnSync("node", ["--version"], { encoding: "utf8" });
  const [version, major, minor] = /^v(\d+)\.(\d+)\S*/.exec(stdout ?? "") ?? [];
  if (Number(major) > 20 || (Number(major) === 20 && Number(minor) >= 19)) return "node";

  const found = version ? `The job's Node is ${version}` : "The job has no Node on its PATH";
  // These adapters load the user's framework on the kit's Node. A command finds its own.
  if (NODE_FRAMEWORKS.includes(input("adapter").toLowerCase())) {
    giveUp(`${found}, and this adapter needs 20.19 or later. Set one up with actions/setup-node.`);
  }
  console.log(`${found}, so the kit itself runs on the runner's ${process.version}.`);
  return process.execPath;
}

const args = kitArguments();
const folder = resolve(input("working-directory"));
if (!existsSync(folder)) giveUp(`The working-directory ${folder} does not exist.`);
process.chdir(folder);
const node = findNode();
const kit = spawn(node, [join(findKit(folder), "bin", "dispatch-tck.js"), ...args], { stdio: "inherit" });
// Cancelling the job must reach the kit, which stops the adapter.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"]) process.on(signal, () => kit.kill(signal));
kit.on("error", (error) => giveUp(`The kit could not be started: ${error.message}`));
kit.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));

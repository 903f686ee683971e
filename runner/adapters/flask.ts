import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { KIT_ROOT } from "../installation/kit";
import { buildStep, cachedBuild, digestOf } from "./build-cache";
import type { BundledOptions, Launch } from "./launch";
import { pythonThatRuns } from "./python";

const SOURCES = join(KIT_ROOT, "adapters", "flask");
const IS_WINDOWS = process.platform === "win32";
const IDENTIFY = "import sys; assert sys.version_info >= (3, 11); print(sys.base_prefix, sys.version)";

/** `identity` changes when the interpreter does, which breaks the environments that were made from it. */
function findPython(): { command: string; identity: string } {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "python"];
  const found = pythonThatRuns(IDENTIFY, candidates);
  if (found) return { command: found.command, identity: found.output };
  throw new NoVerdictError(
    `The Flask adapter needs Python 3.11 or newer, and ${candidates.map((name) => `"${name}"`).join(" or ")} is missing or older. Install it (Debian: apt install python3-venv; macOS: brew install python), and put it on PATH or in PYTHON.`,
  );
}

function requirementsFor(version: string | undefined): string {
  if (!version) return readFileSync(join(SOURCES, "requirements.txt"), "utf8");
  if (/^3\.\d+\.\d+\w*$/.test(version)) return `Flask==${version}\n`;
  throw new NoVerdictError(
    `The Flask adapter can't install version "${version}". Name a release of Flask 3, such as 3.0.3.`,
  );
}

// The interpreter finds its environment from where it lies, so the cache may move the folder.
const pythonIn = (environment: string): string =>
  IS_WINDOWS ? join(environment, "Scripts", "python.exe") : join(environment, "bin", "python");

async function install(folder: string, python: string, requirements: string): Promise<void> {
  console.error("Installing Flask into a virtual environment. Later runs will reuse it.");
  await buildStep("Creating a virtual environment for Flask", { command: python, args: ["-m", "venv", folder] });
  writeFileSync(join(folder, "requirements.txt"), requirements);
  await buildStep("Installing Flask", {
    command: pythonIn(folder),
    args: ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--requirement", "requirements.txt"],
    cwd: folder,
  });
}

export async function flaskLaunch({ adapterVersion }: BundledOptions): Promise<Launch> {
  const requirements = requirementsFor(adapterVersion);
  const { command, identity } = findPython();
  const key = `flask-${digestOf([requirements, identity])}`;
  const environment = await cachedBuild(key, (scratch) => install(scratch, command, requirements));
  return {
    command: pythonIn(environment),
    args: ["-B", join(SOURCES, "main.py")],
    env: { PYTHONPATH: join(KIT_ROOT, "adapters", "python") },
  };
}

// Finding Python, whose name differs between systems.
import { spawnSync } from "node:child_process";

/** Windows has a `python3` that only advertises the real one, so each is tried out. */
const NAMES = ["python3", "python", "py"];

/** The first of `names` that runs `script` without an error, with what it printed. */
export function pythonThatRuns(script: string, names = NAMES): { command: string; output: string } | undefined {
  for (const command of names) {
    const { status, stdout } = spawnSync(command, ["-c", script], { encoding: "utf8" });
    if (status === 0) return { command, output: stdout };
  }
  return undefined;
}

/** A command that begins with `python3`, with the name that Python 3 has here. So one line serves a whole team. */
export const withLocalPython = (command: string): string =>
  command.replace(
    /^python3(?= )/,
    (name) => pythonThatRuns("import sys; assert sys.version_info >= (3,)")?.command ?? name,
  );

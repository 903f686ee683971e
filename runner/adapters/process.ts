import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";

const OUTPUT_TAIL_CHARACTERS = 4000;
const GRACE_MS = 3000;
const IS_WINDOWS = process.platform === "win32";

/** How to start a program. Without `args`, `command` is a line for the shell. */
export interface Launch {
  command: string;
  args?: string[];
  cwd?: string;
  env?: Record<string, string | undefined>;
}

const running = new Set<ManagedProcess>();
let watchingExit = false;

/** Children have their own process group, so Ctrl-C does not reach them unless it is passed on. */
function stopChildrenOnExit(): void {
  if (watchingExit) return;
  watchingExit = true;
  process.on("exit", () => {
    for (const child of running) child.signal("SIGKILL");
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      for (const child of running) child.abandon();
      void Promise.all([...running].map((child) => child.stop())).then(() =>
        process.exit(128 + constants.signals[signal]),
      );
    });
  }
}

/** A child process that never outlives the kit, together with whatever it starts. */
export class ManagedProcess {
  /** Says how it ended, in words that follow "The adapter". */
  readonly exited: Promise<string>;
  private readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private output = "";
  private abandoned = false;

  constructor({ command, args, cwd, env }: Launch) {
    stopChildrenOnExit();
    this.child = spawn(command, args ?? [], {
      cwd,
      env: { ...process.env, ...env },
      shell: !args,
      detached: !IS_WINDOWS,
      stdio: ["ignore", "pipe", "pipe"],
    });
    running.add(this);
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => {
        this.output = (this.output + text).slice(-OUTPUT_TAIL_CHARACTERS);
      });
    }
    this.ended = new Promise((resolve) => {
      this.child.once("error", (error) => resolve(`could not be started (${error.message})`));
      this.child.once("exit", (code, signal) => {
        const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
        // Its last words may still be in the pipes, which a grandchild may also hold open for good.
        const timer = setTimeout(resolve, 200, how);
        this.child.once("close", () => {
          clearTimeout(timer);
          resolve(how);
        });
      });
    });
    this.exited = this.ended.then((how) => (this.abandoned ? new Promise<string>(() => {}) : how));
  }

  get succeeded(): boolean {
    return this.child.exitCode === 0;
  }

  /** `message`, followed by the end of what the process printed. */
  withOutput(message: string): string {
    const tail = this.output.trim();
    return tail ? `${message}\nThe end of its output:\n${tail.replace(/^/gm, "  ")}` : message;
  }

  /** The kit itself is being interrupted, so this process's end is nothing to report. */
  abandon(): void {
    this.abandoned = true;
  }

  async stop(): Promise<void> {
    this.signal("SIGTERM");
    const timer = setTimeout(() => this.signal("SIGKILL"), GRACE_MS);
    await this.ended;
    clearTimeout(timer);
    // A shell may be gone while what it started is not.
    await this.groupGone();
    this.signal("SIGKILL");
    running.delete(this);
  }

  /** Whether any process of the group was there to take the signal. */
  signal(signal: NodeJS.Signals | 0): boolean {
    const { pid } = this.child;
    if (pid === undefined) return false;
    if (IS_WINDOWS)
      return (
        signal !== 0 &&
        this.child.exitCode === null &&
        spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]).status === 0
      );
    try {
      return process.kill(-pid, signal);
    } catch {
      return false;
    }
  }

  private async groupGone(): Promise<void> {
    const deadline = Date.now() + GRACE_MS;
    const pipesOpen = (): boolean => this.child.stdout?.closed === false;
    while (pipesOpen() && this.signal(0) && Date.now() < deadline)
      await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { cleanUpOnExit, unlessInterrupted } from "../ending/interruption";
import type { Launch } from "./launch";
import { OutputLog } from "./output-log";

const GRACE_MS = 1000;
const IS_WINDOWS = process.platform === "win32";

/** A child process that never outlives the kit, together with whatever it starts. */
export class ManagedProcess {
  /** Says how it ended, in words that follow "The adapter". */
  readonly exited: Promise<string>;
  readonly output: OutputLog;
  private readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private readonly release: () => void;

  constructor({ command, args, cwd, env, onOutput, logCharacters }: Launch) {
    this.output = new OutputLog(logCharacters);
    this.child = spawn(command, args ?? [], {
      cwd,
      env: { ...process.env, ...env },
      shell: !args,
      detached: !IS_WINDOWS,
      stdio: ["ignore", "pipe", "pipe"],
    });
    // It has its own process group, so Ctrl-C does not reach it unless it is passed on.
    this.release = cleanUpOnExit({ gently: () => this.stop(), atOnce: () => this.signal("SIGKILL") });
    for (const stream of ["stdout", "stderr"] as const) {
      this.child[stream]?.setEncoding("utf8").on("data", (text: string) => {
        this.output.add(text, stream);
        onOutput?.(text);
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
    this.exited = unlessInterrupted(this.ended);
  }

  get succeeded(): boolean {
    return this.child.exitCode === 0;
  }

  /** `message`, followed by the end of what the process printed. */
  withOutput(message: string): string {
    return this.output.after(message);
  }

  /** Sends SIGTERM, and SIGKILL after `graceMs`. Tells whether SIGTERM was enough. */
  async stop(graceMs = GRACE_MS): Promise<boolean> {
    this.signal("SIGTERM");
    const obeyed = await this.goneWithin(graceMs);
    this.signal("SIGKILL");
    await this.goneWithin(GRACE_MS);
    await this.ended;
    // A process that left the group may hold the pipes, which would keep the kit from exiting.
    this.child.stdout?.destroy();
    this.child.stderr?.destroy();
    this.release();
    return obeyed;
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

  /** A shell may be gone while what it started is not. A zombie takes signals too, but holds no pipe. */
  private get alive(): boolean {
    const { pid, exitCode, signalCode, stdout, stderr } = this.child;
    if (pid !== undefined && exitCode === null && signalCode === null) return true;
    return !(stdout?.closed && stderr?.closed) && this.signal(0);
  }

  private async goneWithin(ms: number): Promise<boolean> {
    const deadline = Date.now() + ms;
    while (this.alive && Date.now() < deadline) await pause(10);
    return !this.alive;
  }
}

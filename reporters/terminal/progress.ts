import type { ScenarioResult } from "../results";
import { clip } from "../text";
import { isWatched, type Screen } from "./environment";

const BAR_WIDTH = 20;
/** The bar, three counts of up to six digits, and a few words. */
const MAX_WIDTH = BAR_WIDTH + 52;
const REDRAW_MS = 100;

function lineOf(done: number, planned: number, ending: string): string {
  const filled = done < planned ? Math.floor((BAR_WIDTH * done) / planned) : BAR_WIDTH;
  return `[${"#".repeat(filled).padEnd(BAR_WIDTH, ".")}] ${done}/${planned}${ending}`;
}

/** Lines for a screen that may be showing progress. They take its place, and it goes on below them. */
export function overProgress(lines: string[], screen: Screen, environment: Record<string, string | undefined>): string {
  const wipe = isWatched(screen, environment) ? `\r${" ".repeat(MAX_WIDTH)}\r` : "";
  return wipe + lines.join("\n");
}

/** One line that is rewritten as scenarios or probes finish. Where nobody is watching, it writes nothing. */
export class ProgressLine {
  private done = 0;
  private failed = 0;
  private shownLength = 0;
  private shownAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly screen: Screen & { write(text: string): unknown },
    private readonly environment: Record<string, string | undefined>,
  ) {}

  add({ verdict }: ScenarioResult, planned: number): void {
    this.done++;
    if (verdict === "failed") this.failed++;
    this.show(lineOf(this.done, planned, this.failed > 0 ? `, ${this.failed} failed` : ""));
  }

  /** For what finishes faster than anyone reads. The note, such as "probes", follows the count. */
  advance(done: number, planned: number, note = ""): void {
    const now = performance.now();
    if (done < planned && now - this.shownAt < REDRAW_MS) return;
    this.shownAt = now;
    this.show(clip(lineOf(done, planned, note && ` ${note}`), MAX_WIDTH).padEnd(this.shownLength));
  }

  clear(): void {
    if (this.shownLength > 0) this.show(`${" ".repeat(this.shownLength)}\r`);
    this.shownLength = 0;
  }

  private show(line: string): void {
    if (!isWatched(this.screen, this.environment)) return;
    this.screen.write(`\r${line}`);
    this.shownLength = line.length;
  }
}

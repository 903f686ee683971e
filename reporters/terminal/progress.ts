import type { ScenarioResult } from "../results";
import { isWatched, type Screen } from "./environment";

const BAR_WIDTH = 20;
/** The bar, and three counts of up to six digits. */
const MAX_WIDTH = BAR_WIDTH + 32;

/** Lines for a screen that may be showing progress. They take its place, and it goes on below them. */
export function overProgress(lines: string[], screen: Screen, environment: Record<string, string | undefined>): string {
  const wipe = isWatched(screen, environment) ? `\r${" ".repeat(MAX_WIDTH)}\r` : "";
  return wipe + lines.join("\n");
}

/** One line that is rewritten as scenarios finish. Where nobody is watching, it writes nothing. */
export class ProgressLine {
  private done = 0;
  private failed = 0;
  private shownLength = 0;

  constructor(
    private readonly screen: Screen & { write(text: string): unknown },
    private readonly environment: Record<string, string | undefined>,
  ) {}

  add({ verdict }: ScenarioResult, planned: number): void {
    this.done++;
    if (verdict === "failed") this.failed++;
    const bar = "#".repeat(Math.floor((BAR_WIDTH * this.done) / planned)).padEnd(BAR_WIDTH, ".");
    this.show(`[${bar}] ${this.done}/${planned}${this.failed > 0 ? `, ${this.failed} failed` : ""}`);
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

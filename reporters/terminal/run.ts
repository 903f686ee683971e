import pc from "picocolors";
import { adviceOn, blindSpotsOf } from "../baseline-advice";
import { describeCounts, describeGate, suspicionOf } from "../findings";
import { remarksOn } from "../remarks";
import { gateHolds, type Results, whyNoVerdict } from "../results";
import { describeSubject, type Subject } from "../subject";
import { cutTo, indent, printable } from "../text";
import { causeLines } from "./causes";
import { areaGrid, areaTable, stageTable, unlockTable, wholeUnlockTable } from "./tables";

/** A whole command prints at most 120 lines. The other 12 are for what it says before and after this. */
export const ROOM_FOR_A_RUN = 108;
/** However much else there is to say, the causes keep this many lines, and the ending its two. */
const KEPT_FOR_CAUSES = 16;
const LEAST_ROOM = KEPT_FOR_CAUSES + 4;
/** The start of a run has warned of each. */
const MAX_UNKNOWN_CAPABILITIES = 3;

export interface RunView {
  colour?: boolean;
  /** Lists every failure and every missing capability, whatever the room. */
  verbose?: boolean;
  /** The most lines to print. */
  room?: number;
}

export const formatSummary = (results: Subject & Pick<Results, "summary">): string =>
  printable(`${describeSubject(results)}: ${describeCounts(results.summary)}`);

/** Hands out lines to blocks, each with a blank line after it, until none is left. */
class Room {
  constructor(private left: number) {}

  get free(): number {
    return this.left - 1;
  }

  /** As much of a block as fits, with `kept` lines to spare. */
  take(block: string[], kept = 0): string[] {
    const lines = cutTo(
      block.flatMap((line) => line.split("\n")),
      this.free - kept,
    );
    if (lines.length > 0) this.left -= lines.length + 1;
    return lines;
  }
}

/** All that the terminal shows of a finished run. The verdict comes last, where the eye lands and tools look. */
export function formatRun(
  results: Results,
  { colour = false, verbose, room: most = ROOM_FOR_A_RUN }: RunView = {},
): string {
  const colours = pc.createColors(colour);
  const paint = gateHolds(results.gate) && !whyNoVerdict(results) ? colours.green : colours.red;
  const ending = [formatSummary(results), paint(colours.bold(describeGate(results)))];
  const room = new Room(verbose ? Infinity : Math.max(most, LEAST_ROOM) - ending.length);
  const take = (block: string[]): string[] => room.take(block, KEPT_FOR_CAUSES);

  // In the order in which they get room, which is not the order on the screen.
  const stages = take(stageTable(results, colours));
  const advice = take(adviceOn(results).flatMap(({ text, command }) => [text, ...indent([command])].map(printable)));
  const remarks = take(
    [
      suspicionOf(results) ?? [],
      blindSpotsOf(results),
      remarksOn(results, verbose ? Infinity : MAX_UNKNOWN_CAPABILITIES),
    ]
      .flat()
      .map(printable),
  );
  const unlocks = take((verbose ? wholeUnlockTable : unlockTable)(results, colours));
  const grid = take(areaGrid(results, colours));
  const causes = room.take(causeLines(results, room.free, colour));
  const table = areaTable(results, colours);
  const areas = table.length <= grid.length + room.free ? table : grid;

  const blocks = [stages, causes, areas, unlocks, remarks, advice, ending];
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

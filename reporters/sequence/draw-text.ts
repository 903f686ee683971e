import { clip } from "../text";
import type { Message, Sequence } from "./model";

const MIN_COLUMN_WIDTH = 5;

/** A sequence diagram for a terminal: a line for each message, with its label on the right. */
export function drawAsText({ lifelines, rows }: Sequence): string[] {
  const headings = lifelines.map((name) => `${clip(name, 16)}  `.padEnd(MIN_COLUMN_WIDTH));
  const starts = headings.map((_, index) => headings.slice(0, index).join("").length);
  const width = (starts.at(-1) ?? 0) + 1;

  const draw = ({ kind, from, to, label }: Message): string => {
    const cells = Array.from({ length: width }, (_, position): string => (starts.includes(position) ? "│" : " "));
    const [source = 0, target = 0] = [starts[from], starts[to]];
    if (kind === "note") cells[source] = "*";
    else if (source < target)
      cells
        .fill("─", source, target)
        .fill("├", source, source + 1)
        .fill(">", target - 1, target);
    else
      cells
        .fill("─", target + 1, source)
        .fill("┤", source, source + 1)
        .fill("<", target + 1, target + 2);
    const actor = kind === "call" || kind === "note" ? `${lifelines[to]} ` : "";
    return `${cells.join("")}  ${actor}${kind === "note" ? "notes " : ""}${clip(label, 100)}`;
  };
  return [headings.join("").trimEnd(), ...rows.flatMap((row) => (row ? draw(row) : []))];
}

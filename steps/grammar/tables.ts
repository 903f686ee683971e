import type { DataTable } from "@cucumber/cucumber";
import { ScenarioError } from "../failures";

/** The filled cells of a row, each read as its column demands. */
export function readRow(
  row: Record<string, string>,
  readers: Record<string, (cell: string) => unknown>,
): Record<string, unknown> {
  const filled = Object.entries(row).filter(([, cell]) => cell !== "");
  return Object.fromEntries(
    filled.map(([column, cell]) => {
      const read = readers[column];
      if (!read) throw new ScenarioError(`This table has no "${column}". It takes ${Object.keys(readers).join(", ")}.`);
      return [column, read(cell)];
    }),
  );
}

export function yesOrNo(cell: string): boolean {
  if (cell !== "yes" && cell !== "no") throw new ScenarioError(`Write yes or no, not "${cell}".`);
  return cell === "yes";
}

/** Splits a table cell such as `GET, HEAD`. */
export const cellList = (cell: string): string[] => cell.split(/,\s*/).filter(Boolean);

/** The second cell of each row, by its first. */
export function pairsIn(table: DataTable): Record<string, string> {
  if (table.raw().some(({ length }) => length !== 2))
    throw new ScenarioError("This table needs two columns: a name and a value.");
  return table.rowsHash();
}

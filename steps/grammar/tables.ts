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

/** The table below a step. Cucumber's own class has these methods too. */
export interface DataTable {
  raw(): string[][];
  /** Each row but the first, by the column names in that one. */
  hashes(): Record<string, string>[];
  /** The second cell of each row, by its first. */
  rowsHash(): Record<string, string>;
}

export const dataTable = (rows: string[][]): DataTable => ({
  raw: () => [...rows],
  hashes: () =>
    rows.slice(1).map((cells) => Object.fromEntries(cells.map((cell, column) => [rows[0]?.[column], cell]))),
  rowsHash() {
    if (rows.some(({ length }) => length !== 2))
      throw new ScenarioError("This table needs two columns: a name and a value.");
    return Object.fromEntries(rows);
  },
});

import { columns } from "../../reporters";
import { AREAS } from "./cases";
import type { Examined } from "./search";

const NAMED_STATUSES = ["304", "400", "403", "404", "405", "406", "412", "415", "refused"];
const COLUMNS = ["cases", "skipped", "2xx", "3xx", ...NAMED_STATUSES.slice(0, -1), "4xx", "5xx", "refused"];

/** How the cases of a run spread over areas and statuses. A generator that mostly got 404 would prove little. */
export class Spread {
  private readonly counts = new Map<string, number>();

  get compared(): number {
    return this.count("all", "cases") - this.count("all", "skipped");
  }

  add({ area, compared, outcomes }: Examined): void {
    const statuses = outcomes.map((outcome) => (NAMED_STATUSES.includes(outcome) ? outcome : `${outcome[0]}xx`));
    for (const column of ["cases", ...(compared ? statuses : ["skipped"])]) {
      for (const row of [area, "all"]) this.counts.set(`${row} ${column}`, this.count(row, column) + 1);
    }
  }

  toString(): string {
    const rows = [...AREAS.filter((area) => this.count(area, "cases") > 0), "all"].map((row) => [
      row,
      ...COLUMNS.map((column) => `${this.count(row, column)}`),
    ]);
    return columns([["area", ...COLUMNS], ...rows], 1).join("\n");
  }

  private count(row: string, column: string): number {
    return this.counts.get(`${row} ${column}`) ?? 0;
  }
}

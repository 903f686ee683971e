import { gherkinTable } from "../../reporters";
import { type Line, type PreparedStep, prepareStep } from "../../steps/play";
import { trait } from "../../steps/vocabulary/clauses";

/** What an assertion is about. Requests count from 1. */
export type Topic =
  | { of: "status"; request: number }
  | { of: "header"; request: number; name: string }
  | { of: "calls" }
  | { of: "notes"; actor: string };

/** A step of a generated case, in the pieces that can be taken away one by one. */
export interface Statement {
  keyword: "Given" | "When" | "Then";
  /** All of its text, or what comes before its clauses. */
  opening: string;
  clauses: string[];
  /** What joins the opening to its clauses or its rows, if it has any. */
  link?: " that " | " " | " with:";
  rows: string[][];
  /** The first row of a table that names its columns. */
  columns?: string[];
  /** Only for the assertions in which a known difference can show. */
  topic?: Topic;
}

export const quote = (text: string): string =>
  text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '\\"')}"`;
export const quoteAll = (texts: string[]): string => texts.map(quote).join(" and ");

export const step = (
  keyword: Statement["keyword"],
  opening: string,
  rows: string[][] = [],
  columns?: string[],
): Statement => ({
  keyword,
  opening,
  clauses: [],
  rows,
  columns,
});

export const setting = (name: string, value: string): Statement => step("Given", `the setting ${name} is ${value}`);

/** `what` is the kind and the name, with the route if there is one: `handler "list" for GET /orders`. */
export const declare = (what: string, clauses: string[] = []): Statement => ({
  ...step("Given", `${/^[aeiou]/.test(what) ? "an" : "a"} ${what}`),
  link: " that ",
  clauses,
});

export const inCallback = (callback: string, name: string, clauses: string[]): Statement => ({
  ...step("Given", `in ${callback}, "${name}"`),
  link: " ",
  clauses,
});

export const takesArguments = (handler: string, rows: string[][]): Statement =>
  step("Given", `"${handler}" takes the arguments:`, rows, ["name", "from", "type", "optional", "default"]);

export const FORM = "application/x-www-form-urlencoded";

/** A path that ended in a comma or a colon would lose it to the sentence. */
const asPath = (path: string): string => path.replace(/[,:]$/, encodeURIComponent);

export const request = (method: string, path: string, headers: string[][] = [], client = ""): Statement => ({
  ...step("When", `the client ${client && `"${client}" `}sends ${method} ${asPath(path)}`, headers),
  link: " with:",
});

/** A step whose point is its clauses or its rows, and which has none left. */
export const isEmpty = ({ opening, link, clauses, rows }: Statement): boolean =>
  link === " " ? clauses.length === 0 : opening.endsWith(":") && rows.length === 0;

export function toLine({ opening, link, clauses, rows, columns }: Statement): Line {
  const joined = clauses.map((clause, index) => {
    const before = clauses[index - 1];
    return before === undefined
      ? clause
      : `${trait.matches(clause) || trait.matches(before) ? ", and" : ", then"} ${clause}`;
  });
  const text = clauses.length + rows.length > 0 ? opening + (link ?? "") + joined.join("") : opening;
  return { text, table: rows.length > 0 ? [...(columns ? [columns] : []), ...rows] : undefined };
}

export const prepared = (statement: Statement): PreparedStep => prepareStep(toLine(statement));

/** The steps of a scenario, as they stand in a feature file. */
export const toGherkin = (statements: Statement[]): string[] =>
  statements.flatMap((statement, index) => {
    const { text, table = [] } = toLine(statement);
    const keyword = statements[index - 1]?.keyword === statement.keyword ? "And" : statement.keyword;
    return [`    ${keyword} ${text}`, ...gherkinTable(table).map((row) => `      ${row}`)];
  });

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

const MAX_LISTED = 50;

/** The first items of a list that may be long, and how many follow. */
export function listSome(items: string[], separator = ", ", most = MAX_LISTED): string {
  const more = items.length > most ? [`and ${items.length - most} more`] : [];
  return [...items.slice(0, most), ...more].join(separator);
}

/** At most `room` lines. Where there are more, one line counts those that are left out, and the last `end` stay. */
export function cutTo(lines: string[], room: number, end = 0): string[] {
  if (lines.length <= room) return lines;
  if (room < 1) return [];
  const tail = Math.min(end, room - 1);
  const head = room - 1 - tail;
  return [...lines.slice(0, head), `… ${lines.length - head - tail} more lines`, ...lines.slice(lines.length - tail)];
}

export const indent = (lines: string[]): string[] => lines.map((line) => (line ? `  ${line}` : line));

/** Controls but tab and line feed, marks that turn text around, and what XML can't hold. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu;

/** Spells out each character that would act in place of showing, as `\u001b`. */
export const visible = (text: string): string =>
  text
    .replaceAll("\r\n", "\n")
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Text for a terminal or a CI log. GitHub and Azure obey commands in a log, so those are broken up too. */
export const printable = (text: string): string =>
  visible(text)
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replace(/##(?=(vso)?\[)/g, "## ");

/** Text for one line or table cell of Markdown, where it can start no markup, link or mention. */
export const markdownText = (text: string): string =>
  oneLine(visible(text))
    .replace(/[\\`*_[\]|~#$]|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/@(?=\w)/g, "@&#8203;");

/** Cells must be Markdown already. The first `leftColumns` are aligned left, and the others right. */
export function markdownTable([heading = [], ...rows]: string[][], leftColumns = 1): string[] {
  const rule = heading.map((_, index) => (index < leftColumns ? "---" : "---:"));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
}

/** Double quotes where they are enough, since Windows knows no others. */
function quote(word: string): string {
  if (/^[\w./:=@-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** Words as they would be typed into a shell. */
export const commandLine = (words: string[]): string => words.map(quote).join(" ");

/** Pads cells into columns. The first `leftColumns` are aligned left, and the others right. */
export function columns(rows: string[][], leftColumns = Number.POSITIVE_INFINITY, gap = "  "): string[] {
  const widths: number[] = [];
  for (const cells of rows) {
    for (const [index, { length }] of cells.entries()) widths[index] = Math.max(widths[index] ?? 0, length);
  }
  const pad = (cell: string, index: number): string =>
    index < leftColumns ? cell.padEnd(widths[index] ?? 0) : cell.padStart(widths[index] ?? 0);
  return rows.map((cells) => cells.map(pad).join(gap));
}

/** A step's table, as it stands in a feature file. */
export function gherkinTable(rows: string[][]): string[] {
  const escaped = rows.map((cells) => cells.map((cell) => cell.replace(/[\\|]/g, "\\$&")));
  return columns(escaped, Number.POSITIVE_INFINITY, " | ").map((line) => `| ${line} |`);
}

/** Groups in the order of their first members. */
export function groupBy<T>(items: T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Markdown's fence around a text, longer than any run of backticks inside it. */
export function codeBlock(text: string): string {
  const shown = visible(text);
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${shown}\n${fence}`;
}

import { NoVerdictError } from "../ending/exit";

const BASELINE_FORMAT = "1";
const MAX_LINE_LENGTH = 120;

export interface BaselineEntry {
  id: string;
  /** It may pass or fail. */
  flaky: boolean;
  /** The line as the user wrote it, with its comment. */
  text: string;
  line?: number;
}

/** Entries that stand together, under the comments and blank lines that part them from the group before. */
export interface BaselineGroup {
  heading: string[];
  entries: BaselineEntry[];
}

export interface Baseline {
  kitVersion: string;
  profile: string;
  capabilities: string[];
  /** The lines up to the header's last field, as written. */
  header: string[];
  groups: BaselineGroup[];
}

const FIELD = /^\s*(format|kit|profile|capabilities)\s*:([^#]*)(#.*)?$/i;
const ENTRY = /^\s*(?:("(?:[^"\\]|\\["\\])*")|(.+?))(\s+flaky)?(?:\s+#.*)?\s*$/i;
const isRemark = (line: string): boolean => /^\s*(#|$)/.test(line);
const fieldName = (line: string): string | undefined => FIELD.exec(line)?.[1]?.toLowerCase();

function readFields(header: string[], file: string): Pick<Baseline, "kitVersion" | "profile" | "capabilities"> {
  const words = (name: string): string[] =>
    header.flatMap((line) => (fieldName(line) === name ? (FIELD.exec(line)?.[2]?.match(/[^\s,]+/g) ?? []) : []));
  const single = (name: string): string => {
    const [value, ...others] = words(name);
    if (value && others.length === 0) return value;
    throw new NoVerdictError(
      `${file}: the header needs exactly one value for "${name}:". --update-baseline writes the header of a new file.`,
    );
  };

  const format = single("format");
  if (format !== BASELINE_FORMAT) {
    throw new NoVerdictError(
      `${file} has format ${format}, and this kit reads format ${BASELINE_FORMAT}. Upgrade dispatch-tck.`,
    );
  }
  const stray = header.findIndex((line) => !isRemark(line) && !fieldName(line));
  if (stray >= 0) {
    throw new NoVerdictError(
      `${file}:${stray + 1}: "${header[stray]?.trim()}" is not a field of the header, and ids go below the header.`,
    );
  }
  const kitVersion = single("kit");
  if (!/^\d+\.\d+/.test(kitVersion)) throw new NoVerdictError(`${file}: "kit: ${kitVersion}" is not a version.`);
  return { kitVersion, profile: single("profile"), capabilities: words("capabilities") };
}

function readEntry(text: string, line: number): BaselineEntry {
  const [, quoted, bare = "", flaky] = ENTRY.exec(text) ?? [];
  const id = quoted?.slice(1, -1).replace(/\\(.)/g, "$1") ?? bare.replace(/^@(?=[A-Z]+-\d)/, "");
  return { id, flaky: flaky !== undefined, text, line };
}

export function parseBaseline(text: string, file: string): Baseline {
  const lines = text.trimEnd().split("\n");
  const conflict = lines.findIndex((line) => line.startsWith("<<<<<<<"));
  if (conflict >= 0) throw new NoVerdictError(`${file}:${conflict + 1}: resolve this merge conflict first.`);

  const header = lines.slice(0, lines.findLastIndex(fieldName) + 1);
  const groups: BaselineGroup[] = [];
  for (const [index, line] of lines.entries()) {
    if (index < header.length) continue;
    let group = groups.at(-1);
    if (!group || (isRemark(line) && group.entries.length > 0)) {
      group = { heading: [], entries: [] };
      groups.push(group);
    }
    if (isRemark(line)) group.heading.push(line);
    else group.entries.push(readEntry(line, index + 1));
  }
  return { ...readFields(header, file), header, groups };
}

export function newEntry(id: string, comment: string): BaselineEntry {
  const written = /^["#\s]|\s#/.test(id) || fieldName(id) ? `"${id.replace(/["\\]/g, "\\$&")}"` : id;
  return { id, flaky: false, text: `${written}  # ${comment.replace(/\s+/g, " ")}`.trimEnd() };
}

/** Each family of capabilities starts a line, so that a gain or a loss changes little of a diff. */
function capabilityLines(capabilities: string[]): string[] {
  const lines: string[] = [];
  let previousFamily = "";
  // What an adapter declares is its own text, and must not be able to add a line or a comment.
  for (const name of new Set(capabilities.filter((name) => /^\w[\w.-]*$/.test(name)).sort())) {
    const family = name.replace(/\..*/, "");
    const continued = `${lines.at(-1)} ${name}`;
    if (family === previousFamily && continued.length <= MAX_LINE_LENGTH) lines[lines.length - 1] = continued;
    else lines.push(`capabilities: ${name}`);
    previousFamily = family;
  }
  return lines;
}

/** The user's header with today's values. Its comments stay. */
function headerLines({ header, kitVersion, profile, capabilities }: Baseline): string[] {
  const values: Record<string, string> = { format: BASELINE_FORMAT, kit: kitVersion, profile };
  const kept = header.flatMap((line) => {
    const name = fieldName(line);
    if (!name) return line;
    const comment = FIELD.exec(line)?.[3];
    if (name === "capabilities") return comment ?? [];
    return `${name}: ${values[name]}${comment ? `  ${comment}` : ""}`;
  });
  return [...kept, ...capabilityLines(capabilities)];
}

export const NEW_HEADER = [
  "# The scenarios that are known to fail, for dispatch-tck run --baseline. --update-baseline keeps your comments.",
  '# One id a line. Put "flaky" after an id that may pass or fail.',
  "format:",
  "kit:",
  "profile:",
];

export function formatBaseline(baseline: Baseline): string {
  const body = baseline.groups.flatMap(({ heading, entries }) => [...heading, ...entries.map(({ text }) => text)]);
  return `${[...headerLines(baseline), ...body].join("\n").trimEnd()}\n`;
}

export const entriesOf = ({ groups }: Baseline): BaselineEntry[] => groups.flatMap(({ entries }) => entries);

import { DEFAULT_SETUP } from "../../protocol";
import { clip, groupBy } from "../../reporters";
import { NoVerdictError } from "../ending/exit";
import { linesOf } from "../files/read-text";
import { profileNamed } from "../specification/profile-name";
import { type BaselineEntry, readEntry } from "./baseline-entry";

const MAX_LINE_LENGTH = 120;

/** Entries that stand together, under the comments and blank lines that part them from the group before. */
export interface BaselineGroup {
  heading: string[];
  entries: BaselineEntry[];
}

export interface Baseline {
  /** Format 1 does not know what is unsupported. */
  format: 1 | 2;
  /** Its entries say how they fail. A file with pins or additions states format 3, so that older kits refuse it. */
  pinned: boolean;
  /** What a run must have been given with --with and --import. */
  additions: { with: string[]; import: string[] };
  kitVersion: string;
  /** The parts that later releases have updated, as long as none has seen the whole. */
  migrated: { release: string; words: string[] }[];
  profile: string;
  setup: string;
  capabilities: string[];
  /** What needs a capability that the adapter does not declare. */
  lacking: string[];
  /** The lines up to the header's last field, as written. */
  header: string[];
  groups: BaselineGroup[];
}

const FIELD = /^\s*(format|kit|profile|setup|capabilities|lacking|migrated|with|import|pins)\s*:([^#]*)(#.*)?$/i;
const isRemark = (line: string): boolean => /^\s*(#|$)/.test(line);
const fieldName = (line: string): string | undefined => FIELD.exec(line)?.[1]?.toLowerCase();

function readFields(header: string[], file: string): Omit<Baseline, "header" | "groups"> {
  const linesFor = (name: string): string[][] =>
    header.filter((line) => fieldName(line) === name).map((line) => FIELD.exec(line)?.[2]?.match(/[^\s,]+/g) ?? []);
  const words = (name: string): string[] => linesFor(name).flat();
  const wholeValues = (name: string): string[] =>
    header.filter((line) => fieldName(line) === name).flatMap((line) => FIELD.exec(line)?.[2]?.trim() || []);
  const single = (name: string): string => {
    const [value, ...others] = words(name);
    if (value && others.length === 0) return value;
    throw new NoVerdictError(
      `${file}: the header needs exactly one value for "${name}:". --update-baseline writes the header of a new file.`,
    );
  };

  const format = single("format");
  if (!["1", "2", "3"].includes(format)) {
    throw new NoVerdictError(`${file} has format ${format}, and this kit reads formats 1 to 3. Upgrade dispatch-tck.`);
  }
  const stray = header.findIndex((line) => !isRemark(line) && !fieldName(line));
  if (stray >= 0) {
    throw new NoVerdictError(
      `${file}:${stray + 1}: "${clip(`${header[stray]}`.trim(), MAX_LINE_LENGTH)}" is not a field of the header, and ids go below the header.`,
    );
  }
  const kitVersion = single("kit");
  if (!/^\d+\.\d+/.test(kitVersion)) throw new NoVerdictError(`${file}: "kit: ${kitVersion}" is not a version.`);
  const profile = single("profile");
  const migrated = groupBy(linesFor("migrated"), ([release]) => release).map((lines) => {
    const [release = ""] = lines[0];
    if (/^\d+\.\d+$/.test(release)) return { release, words: lines.flatMap((line) => line.slice(1)) };
    throw new NoVerdictError(`${file}: "migrated:" must start with a release of the kit, such as 0.2.`);
  });
  return {
    format: format === "1" ? 1 : 2,
    pinned: format === "3" && !words("pins").includes("no"),
    additions: { with: wholeValues("with"), import: wholeValues("import") },
    migrated,
    kitVersion,
    profile: profileNamed(profile) ?? profile,
    setup: linesFor("setup").length > 0 ? single("setup").toLowerCase() : DEFAULT_SETUP,
    capabilities: words("capabilities"),
    lacking: words("lacking"),
  };
}

export function parseBaseline(text: string, file: string): Baseline {
  const lines = linesOf(text.trimEnd(), file);
  const conflict = lines.findIndex((line) => line.startsWith("<<<<<<<"));
  if (conflict >= 0) throw new NoVerdictError(`${file}:${conflict + 1}: resolve this merge conflict first.`);

  const header = lines.slice(0, lines.findLastIndex(fieldName) + 1);
  const fields = readFields(header, file);
  const groups: BaselineGroup[] = [];
  for (const [index, line] of lines.entries()) {
    if (index < header.length) continue;
    let group = groups.at(-1);
    if (!group || (isRemark(line) && group.entries.length > 0)) {
      group = { heading: [], entries: [] };
      groups.push(group);
    }
    if (isRemark(line)) group.heading.push(line);
    else group.entries.push(readEntry(line, index + 1, fields.pinned));
  }
  return { ...fields, header, groups };
}

/** What an adapter declares is its own text, and must not be able to add a line or a comment. */
const storableCapabilities = (capabilities: string[]): string[] =>
  [...new Set(capabilities)].filter((name) => /^\w[\w.-]*$/.test(name)).sort();

/** Each family of words starts a line, so that a gain or a loss changes little of a diff. */
function listLines(start: string, words: string[], familyOf: (word: string) => string): string[] {
  const lines: string[] = [];
  let previousFamily: string | undefined;
  for (const word of words) {
    const family = familyOf(word);
    const continued = `${lines.at(-1)} ${word}`;
    if (family === previousFamily && continued.length <= MAX_LINE_LENGTH) lines[lines.length - 1] = continued;
    else lines.push(`${start} ${word}`);
    previousFamily = family;
  }
  return lines;
}

export const statedFormat = ({ format, pinned, additions }: Baseline): number =>
  pinned || additions.with.length + additions.import.length > 0 ? 3 : format;

/** The user's header with today's values. Its comments stay. */
function headerLines(baseline: Baseline): string[] {
  const { header, pinned, kitVersion, profile, setup, capabilities, lacking, migrated, additions } = baseline;
  const values: Record<string, string> = { format: `${statedFormat(baseline)}`, kit: kitVersion, profile, setup };
  const needsSetup = setup !== DEFAULT_SETUP && !header.some((line) => fieldName(line) === "setup");
  const kept = [...header, ...(needsSetup ? ["setup:"] : [])].flatMap((line) => {
    const name = fieldName(line);
    if (!name) return line;
    const comment = FIELD.exec(line)?.[3];
    if (!(name in values)) return comment ?? [];
    return `${name}: ${values[name]}${comment ? `  ${comment}` : ""}`;
  });
  return [
    ...kept,
    ...additions.with.map((name) => `with: ${name}`),
    ...additions.import.map((name) => `import: ${name}`),
    ...(statedFormat(baseline) === 3 && !pinned ? ["pins: no"] : []),
    ...listLines("capabilities:", storableCapabilities(capabilities), (name) => name.replace(/\..*/, "")),
    ...listLines("lacking:", lacking, (word) => word.replace(/-.*/, "")),
    ...migrated.flatMap(({ release, words }) => listLines(`migrated: ${release}`, words, () => "")),
  ];
}

export const NEW_HEADER = [
  "# The scenarios that are known to fail, for dispatch-tck run --baseline. --update-baseline keeps your comments.",
  '# One id a line. Put "flaky" after an id that may pass or fail. "declined" marks one that the adapter answers with 501.',
  '# "lacking:" names what needs a capability that the adapter does not declare.',
  "format:",
  "kit:",
  "profile:",
];

export function formatBaseline(baseline: Baseline): string {
  const body = baseline.groups.flatMap(({ heading, entries }) => [...heading, ...entries.map(({ text }) => text)]);
  return `${[...headerLines(baseline), ...body].join("\n").trimEnd()}\n`;
}

export const entriesOf = ({ groups }: Baseline): BaselineEntry[] => groups.flatMap(({ entries }) => entries);

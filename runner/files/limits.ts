const MIB = 1024 * 1024;

/** What the kit takes of a user's files. docs/command-line.md or comparing-reference.md states each. */
export const LIMITS = {
  /** These are for all features of a run together, both as written and with backgrounds and outlines written out. */
  featureBytes: 16 * MIB,
  featureFiles: 5000,
  scenarios: 25_000,
  steps: 250_000,
  characters: 50_000_000,
  headings: 100_000,
  tags: 1_000_000,
  tableRows: 500_000,
  tableCells: 2_000_000,
  /** Later comments are left out of the parsed documents, and stay in the sources beside them. */
  keptComments: 100_000,
  linesBelowTag: 10_000,
  /** A line of a feature or baseline, and a step with its row's values filled in. */
  lineCharacters: 100_000,
  stepTableRows: 5000,
  examplesColumns: 200,
  baselineBytes: 8 * MIB,
  baselineEntries: 50_000,
  hostBytes: MIB,
  resultsBytes: 128 * MIB,
  /** These two are for all runs that `report` is given together. */
  allResultsBytes: 256 * MIB,
  allMessagesBytes: 384 * MIB,
  /** The rest are for `compare` and `record`, and docs/comparing-reference.md states them. */
  documentBytes: 32 * MIB,
  yamlDocumentBytes: 4 * MIB,
  samplesBytes: MIB,
  /** These two are for YAML, with its aliases written out. */
  yamlValues: 2_000_000,
  yamlDepth: 200,
  skipPatterns: 1000,
  routes: 5000,
  routeParameters: 200,
  pathCharacters: 2000,
  /** What `compare` reads of one body, and keeps of all bodies of one build. */
  answerBytes: MIB,
  allAnswersBytes: 256 * MIB,
  recordingBytes: 256 * MIB,
  comparisonBaselineBytes: 32 * MIB,
  comparisonBaselineEntries: 20_000,
} as const;

export const inFigures = (count: number): string => count.toLocaleString("en");

export const inMebibytes = (bytes: number): string => `${inFigures(Math.ceil((bytes / MIB) * 10) / 10)} MiB`;

/** Scenarios under way at the same time. */
export const MAX_AT_ONCE = 64;

// What the search reads. The build writes it as scripts, since a page in a folder may not fetch.
import type { Presence } from "../presence";

export interface CorpusScenario {
  id: string;
  name: string;
  steps: string;
  presence: Presence;
}

export interface CorpusRule {
  rule: { id: string; name: string; explanation: string };
  entries: CorpusScenario[];
  /** Its page. */
  file: string;
  presence: Presence;
}

/** Whatever is neither a rule nor a scenario. */
export interface Topic {
  kind: "Chapter" | "Area" | "Feature" | "Stage" | "Glossary" | "Notation" | "Page" | "Retired";
  title: string;
  text: string;
  link?: string;
}

export type CorpusItem = CorpusRule | Topic;

/** The global variable to which each script adds its items. */
export const CORPUS_VARIABLE = "dispatchTckCorpus";

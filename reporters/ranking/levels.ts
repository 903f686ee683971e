export const LEVELS = ["core", "standard", "edge"] as const;
export type Level = (typeof LEVELS)[number];

export const LEVEL_MEANINGS: Record<Level, string> = {
  core: "What makes a dispatcher Spring's. Without it ordinary applications break.",
  standard: "What real applications rely on now and then.",
  edge: "Spellings, grammars and oddities: what Spring happens to do.",
};

export const LEVEL_TAGS: Record<string, Level | undefined> = { "@core": "core", "@edge": "edge" };

/** Gherkin lists a scenario's tags from its feature's down to its row's, so the last is the nearest. */
export const levelOf = (tags: string[]): Level => tags.flatMap((tag) => LEVEL_TAGS[tag] ?? []).at(-1) ?? "standard";

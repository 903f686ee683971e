import type { ScenarioRecord } from "../../../protocol";
import { plural } from "../../../reporters";
import { RECOGNISERS, type Sighting } from "./recognisers";
import { KNOWN_DIFFERENCES, type KnownDifference } from "./table";

/**
 * The records tell what each side did, by its adapter's name. The table speaks of Spring on Tomcat and of the reference,
 * so between any other two nothing is known.
 */
export function recognise(
  circumstances: Omit<Sighting, "spring" | "reference">,
  { spring, reference }: Record<string, ScenarioRecord>,
): KnownDifference | undefined {
  if (!spring || !reference) return undefined;
  const sighting = { ...circumstances, spring, reference };
  return KNOWN_DIFFERENCES.find(({ recogniser }) => recogniser && RECOGNISERS[recogniser](sighting));
}

const withoutMarkup = (markdown: string): string => markdown.replace(/\[(.*?)\]\(.*?\)/g, "$1");

/** The cases of a run in which each known difference showed. */
export class KnownCases {
  private readonly seeds = new Map<KnownDifference, number[]>();
  private cases = 0;

  add({ seed, known }: { seed: number; known: KnownDifference[] }): void {
    if (known.length > 0) this.cases++;
    for (const difference of new Set(known)) this.seeds.set(difference, [...(this.seeds.get(difference) ?? []), seed]);
  }

  /** None, or one. */
  paragraphs(): string[] {
    if (this.cases === 0) return [];
    const heading = `Known differences of the reference from Spring, counted apart, in ${plural(this.cases, "case")}:`;
    const lines = [...this.seeds].map(
      ([{ when }, seeds]) => `${withoutMarkup(when)}: ${plural(seeds.length, "case")}, first at seed ${seeds[0]}`,
    );
    return [[heading, ...lines].join("\n  ")];
  }
}

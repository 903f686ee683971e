// What a run's failures may be blamed on, and the options that leave some of it out.
import { type Account, type Culprit, groupBy } from "../../reporters";
import type { BundledOptions } from "../adapters/launch";
import { uniform } from "../additions/account-doubts";
import type { Suspect } from "./search";

export interface NamedSuspect extends Suspect {
  culprit: Culprit;
  /** The option that names it, and each word for it there. */
  option: "with" | "import" | "omitted";
  words: string[];
}

/** Boot can't bind a list that has a gap, so its items go or stay together. */
const withoutIndex = (name: string): string => name.replace(/\[\d+\].*/, "");

export function suspectsOf(options: BundledOptions, properties: Account["properties"]): NamedSuspect[] {
  const additions = (["with", "import"] as const).flatMap((option) =>
    [...new Set(options[option])].map(
      (name): NamedSuspect => ({ culprit: { name }, option, words: [name], holders: [] }),
    ),
  );
  // Boot takes max-size and maxSize for one property. Of the places that set it, the last counts.
  const settings = groupBy(properties, ({ name }) => uniform(withoutIndex(name))).map((places): NamedSuspect => {
    const last = places.at(-1) ?? places[0];
    const isItem = withoutIndex(last.name) !== last.name;
    const first = places.find(({ addition, file }) => addition === last.addition && file === last.file);
    return {
      culprit: { ...((isItem && first) || last), name: withoutIndex(last.name) },
      option: "omitted",
      words: [...new Set(places.map(({ name }) => name))],
      holders: additions.filter(({ culprit }) => places.some(({ addition }) => addition === culprit.name)),
    };
  });
  return [...additions, ...settings];
}

export function keeping(
  kept: NamedSuspect[],
  all: NamedSuspect[],
  options: BundledOptions,
): Pick<BundledOptions, NamedSuspect["option"]> {
  const wordsOf = (suspects: NamedSuspect[], wanted: NamedSuspect["option"]): string[] =>
    suspects.flatMap(({ option, words }) => (option === wanted ? words : []));
  // As typed, since the order of the files decides which value counts.
  const typed = (option: "with" | "import"): string[] | undefined =>
    options[option]?.filter((name) => wordsOf(kept, option).includes(name));
  const gone = all.filter((one) => !kept.includes(one));
  return { with: typed("with"), import: typed("import"), omitted: wordsOf(gone, "omitted") };
}

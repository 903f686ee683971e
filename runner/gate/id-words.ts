// A set of scenarios in a baseline's header, in few words: an area, a rule, an outline or a file stands for all in it.
import { fileIn, namesOf } from "../specification/ids";
import { RETIRED } from "../specification/retired";

/** The header parts its words by spaces and commas, and ends them at `#`. */
const asWord = (name: string): string => name.replace(/[\s,#%\p{C}]/gu, encodeURIComponent);
const wordsOf = (id: string): string[] => namesOf(id).map(asWord);

/** Tells for an id whether one of these words stands for it. */
export function amongWords(words: string[]): (id: string) => boolean {
  const set = new Set(words);
  return (id) => set.size > 0 && wordsOf(id).some((word) => set.has(word));
}

/** The fewest words for just those of `ids` that are members. Old words for features that aren't here are kept. */
export function inFewWords(ids: string[], isMember: (id: string) => boolean, old: string[] = []): string[] {
  const mixed = new Set(ids.filter((id) => !isMember(id)).flatMap(wordsOf));
  const widest = ids.filter(isMember).flatMap((id) => wordsOf(id).find((word) => !mixed.has(word)) ?? []);
  const here = new Set([...ids, ...RETIRED.keys()].flatMap(wordsOf));
  return [...new Set([...widest, ...old.filter((word) => !here.has(fileIn(word) ?? word))])];
}

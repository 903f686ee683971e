import { GENERATED_WORD } from "./generated";

type Splitter = (text: string) => string[];

const byWordsOf = (letters: string): Splitter => {
  const word = new RegExp(String.raw`${GENERATED_WORD}|[${letters}]+(?:\.\d+)?|\s+|[^]`, "g");
  return (text) => text.match(word) ?? [];
};

export const wordsOf = byWordsOf(String.raw`\w`);

/** Lines, tags and quoted values, and then their words. A token in Base64 is one word. */
export const AS_A_PAGE = [(text: string): string[] => text.split(/(?<=[<>"\n])/), byWordsOf(String.raw`\w+/-`)];
/** Each segment of a path is a word. */
export const AS_A_URL = [byWordsOf(String.raw`\w-`)];

export interface Stretch {
  /** The number of the piece at each level of splitting, as far down as both texts have equally many. */
  place: number[];
  old: string;
  new: string;
}

/** The smallest pieces in which two texts differ. */
export function stretchesBetween(old: string, newer: string, splitters: Splitter[], place: number[] = []): Stretch[] {
  if (old === newer) return [];
  const [split, ...finer] = splitters;
  const [oldPieces, newPieces] = split ? [split(old), split(newer)] : [];
  if (!oldPieces || oldPieces.length !== newPieces?.length) return [{ place, old, new: newer }];
  return oldPieces.flatMap((piece, at) => stretchesBetween(piece, `${newPieces[at]}`, finer, [...place, at]));
}

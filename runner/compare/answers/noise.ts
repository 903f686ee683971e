import type { Answer } from "../../../reporters/comparison/model";
import type { Change } from "./change";
import { areBothGenerated, type Moments } from "./generated";
import { ORDER } from "./json";
import type { Spot } from "./spot";
import { spotsBetween } from "./spots";
import { stretchesBetween, wordsOf } from "./words";

export interface Sifted {
  /** No two are of the same place. */
  changes: Change[];
  setAside: Change[];
}

/** Whether the spots with this key are known to vary between the answers of one build. */
export type Varies = (key: string) => boolean;

export const flatten = (spots: Spot[]): Spot[] => spots.flatMap((spot) => [spot, ...flatten(spot.within ?? [])]);

const sortedWords = (text: string): string => `${wordsOf(text).sort()}`;

/** Bean Validation finds its errors in no fixed order, so an error's lists and messages have none. */
const isReordered = ({ key, values, change }: Spot): boolean =>
  change.of === "member" &&
  (key.startsWith(`${ORDER} of`) ||
    (!!values?.[0].includes(", ") && sortedWords(values[0]) === sortedWords(values[1])));

const differsInGeneratedWords = ({ values }: Spot, moments: Moments): boolean =>
  !!values &&
  stretchesBetween(...values, [wordsOf]).every((stretch) => areBothGenerated(stretch.old, stretch.new, moments));

/** The place of a change, and whether something came, went or changed there. */
export function signatureOf(change: Change): string {
  if (change.of !== "header" && change.of !== "member") return change.of;
  const way = change.old === undefined ? "added" : change.new === undefined ? "removed" : "changed";
  const cookie =
    change.of === "header" && change.name === "set-cookie" ? (change.old ?? change.new)?.split("=")[0] : "";
  return `${change.of} ${way} ${change.of === "header" ? `${change.name} ${cookie}` : change.path}`;
}

function distinct(changes: Change[]): Change[] {
  const seen = new Set<string>();
  return changes.filter((change) => seen.size < seen.add(signatureOf(change)).size);
}

/** Parts what differs between two answers into changes and noise. */
export function sift(old: Answer, newer: Answer, method: string, varies: Varies): Sifted {
  const sifted: Sifted = { changes: [], setAside: [] };
  const spots = spotsBetween(old, newer, method);
  if (spots.length === 0) return sifted;
  const moments: Moments = [Date.parse(old.at), Date.parse(newer.at)];
  const sort = (spot: Spot): void => {
    const isNoise =
      varies(spot.key) ||
      spot.around?.some(varies) ||
      (old.status >= 400 && isReordered(spot)) ||
      differsInGeneratedWords(spot, moments);
    sifted[isNoise ? "setAside" : "changes"].push(spot.change);
    if (isNoise) spot.within?.forEach(sort);
  };
  spots.forEach(sort);
  return { changes: distinct(sifted.changes), setAside: distinct(sifted.setAside) };
}

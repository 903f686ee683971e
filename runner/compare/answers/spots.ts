import type { Answer } from "../../../reporters/comparison/model";
import { isJsonType } from "../probes/plain";
import type { Change } from "./change";
import { headerSpots, mediaTypeOf } from "./headers";
import { jsonSpots } from "./json";
import { type Spot, spotOfStretch } from "./spot";
import { AS_A_PAGE, stretchesBetween, wordsOf } from "./words";

/** A cut may fall inside a time, which then reads as this many words. */
const WORDS_AT_A_CUT = 16;

/** The whole lines that both bodies have before they were cut, or else the words. */
function commonStart(old: string, newer: string): [string, string] {
  const hasLines = old.includes("\n") && newer.includes("\n");
  const piecesOf = (text: string): string[] =>
    hasLines ? text.split(/(?<=\n)/).filter((line) => line.endsWith("\n")) : wordsOf(text).slice(0, -WORDS_AT_A_CUT);
  const [oldPieces, newPieces] = [piecesOf(old), piecesOf(newer)];
  return [oldPieces.slice(0, newPieces.length).join(""), newPieces.slice(0, oldPieces.length).join("")];
}

function bodySpots(old: Answer, newer: Answer): Spot[] {
  if (old.body === newer.body && old.cut === newer.cut) return [];
  const change: Change = { of: "text" };
  if (old.cut !== newer.cut) return [{ change, key: "end of the body" }];
  const mayBeJson = !old.cut && (isJsonType(mediaTypeOf(old)) || /^\s*[[{]/.test(old.body));
  const spots = mayBeJson && jsonSpots(old.body, newer.body);
  if (spots) return spots;
  const texts: [string, string] = old.cut ? commonStart(old.body, newer.body) : [old.body, newer.body];
  return stretchesBetween(...texts, AS_A_PAGE).map((stretch) => spotOfStretch(change, "the text", stretch));
}

const hasBody = ({ body, cut }: Answer): boolean => body !== "" || cut === true;

/** Everywhere that two answers to a request with this method differ in meaning. */
export function spotsBetween(old: Answer, newer: Answer, method: string): Spot[] {
  if (old.status !== newer.status) return [{ change: { of: "status" }, key: "status" }];
  const ofHeaders = headerSpots(old, newer, method);
  const isOfTheType = ({ change }: Spot): boolean => change.of === "header" && change.name === "content-type";
  const hasOtherType = ofHeaders.some(isOfTheType) && mediaTypeOf(old) !== mediaTypeOf(newer);
  if (!hasOtherType && hasBody(old) === hasBody(newer)) return [...bodySpots(old, newer), ...ofHeaders];
  return [{ change: { of: "kind" }, key: "kind of the body" }, ...ofHeaders.filter((spot) => !isOfTheType(spot))];
}

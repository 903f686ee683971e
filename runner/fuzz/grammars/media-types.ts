import type { Dice } from "../dice";
import { charset } from "./texts";

export const TYPES = ["text/csv", "text/html", "text/plain", "application/json", "application/order+json"];
export const RANGES = ["text/*", "*/*", "application/*", "application/*+json"];
const MALFORMED = ["csv", "text/", "/csv", "*/csv", "text/csv/2", "text csv", "text/c(s)v"];

/** What browsers, Java's own client and axios send. */
const REAL_ACCEPTS = [
  "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8",
  "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2",
  "application/json, text/plain, */*",
  "*/*",
];

const semicolon = (dice: Dice): string => dice.unless(30, ";", "; ", " ;");

/** As an application declares it. */
export const declaredType = (dice: Dice, type: string): string => type + dice.perhaps(8, ";v=1", ";v=2");

/** As a client spells it. */
export function sentType(dice: Dice, type: string): string {
  if (dice.chance(3)) return dice.pick(MALFORMED);
  const parameters = [
    ...dice.maybe(10, "v=1", "v=2", "V=1", "v=1;v=2"),
    ...dice.maybe(8, `charset=${charset(dice)}`, `charset=${charset(dice)}`, "charset=klingon"),
    ...dice.maybe(3, 'note="a;b"', 'note="a,b"', "flag", "note=", "note=a b", ""),
  ];
  return (
    dice.unless(5, type, type.toUpperCase()) +
    parameters
      .map((one) => semicolon(dice) + one)
      .join("")
      .trimEnd()
  );
}

const weight = (dice: Dice): string =>
  dice.unless(8, dice.pick(["0.8", "0.5", "0.50", "0", "1", "1.0", "0.001"]), ".5", "7", "-1", "high", "0.12345");

export function acceptHeader(dice: Dice): string {
  if (dice.chance(12)) return dice.pick(REAL_ACCEPTS);
  const wishes = dice
    .some(1, 3, [...TYPES, ...RANGES, "image/png"])
    .map((type) => sentType(dice, type) + dice.perhaps(35, `${semicolon(dice)}q=${weight(dice)}`));
  return [...wishes, ...dice.maybe(3, "*", "")].join(dice.pick([", ", ","])).trim();
}

import type { Dice } from "../dice";

const LIMITS = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 63n];

/** Small, or within one of a limit of some language's integers. */
export const magnitude = (dice: Dice): bigint =>
  dice.chance(75) ? BigInt(dice.between(0, 300)) : dice.pick(LIMITS) + BigInt(dice.between(-1, 1));

/** A whole number in one of the notations that some parser takes, or what only looks like one. */
export function integerText(dice: Dice): string {
  const value = magnitude(dice);
  if (dice.chance(55)) return `${value}`;
  const hex = value.toString(16);
  const digits = dice.unless(45, `${value}`, `0${value}`, `0x${hex}`, `0X${hex.toUpperCase()}`, `#${hex}`, `0b1`, hex);
  const spaced = dice.unless(15, digits, ` ${digits}`, `${digits} `, `${digits.slice(0, 1)} ${digits.slice(1)}`);
  return dice.perhaps(40, "-", "-", "+", "--") + spaced + dice.perhaps(15, ".0", ".5", "e2", "L", "_0", ",000");
}

export function booleanText(dice: Dice): string {
  const word = dice.pick(["true", "false", "on", "off", "yes", "no", "1", "0", "y", "2", "null"]);
  return dice.unless(25, word, word.toUpperCase(), ` ${word}`, `${word} `);
}

import type { Dice } from "../dice";

/** A range within a file of a dozen bytes, or a little beyond it. */
function byteRange(dice: Dice): string {
  const offset = (): number => dice.between(0, 14);
  return dice.pick([`${offset()}-${offset()}`, `${offset()}-`, `-${dice.between(1, 14)}`]);
}

/** Mostly one range of bytes, and now and then several, or what is none. */
export function rangeHeader(dice: Dice): string {
  const ranges = dice.times(1, dice.unless(20, 1, 3), () => dice.unless(8, byteRange(dice), "-0", "3", "a-b", "-"));
  return `${dice.unless(5, "bytes", "lines")}=${ranges.join(dice.pick([",", ", "]))}`;
}

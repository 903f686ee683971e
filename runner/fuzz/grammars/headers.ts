import type { Dice } from "../dice";

/** A list, with the spaces and the empty members that HTTP lets a sender put in. */
export const listHeader = (dice: Dice, members: string[]): string =>
  members.join(dice.unless(30, ", ", ",", " , ", ",,"));

/** Now and then a list is sent as several lines. */
export const headerLines = (dice: Dice, name: string, members: string[]): string[][] =>
  dice.chance(12) ? members.map((member) => [name, member]) : [[name, listHeader(dice, members)]];

export const entityTag = (dice: Dice): string =>
  `${dice.perhaps(25, "W/")}"${dice.unless(40, "v1", "v2", "v0", "V1", "v1,v2", "v1-gzip")}"`;

export const entityTags = (dice: Dice): string[] =>
  dice.times(1, dice.chance(40) ? 3 : 1, () => dice.unless(15, entityTag(dice), "*", "*", "v1"));

/** An origin that differs from `usual` in one part, or only in spelling. */
export const nearbyOrigin = (dice: Dice, usual: string): string =>
  dice.pick([
    usual.toUpperCase(),
    `${usual}/`,
    `${usual}/cart`,
    `${usual}:443`,
    `${usual}:8443`,
    `${usual}.evil.example`,
    usual.replace("https", "http"),
    usual.replace("//", "//www."),
    "null",
  ]);

/** A language tag, with or without script, region and variant. */
export const languageTag = (dice: Dice): string =>
  dice.pick(["de", "en", "zh", "DE", "gsw"]) +
  dice.perhaps(15, "-Hant", "-latn") +
  dice.perhaps(50, "-CH", "-us", "-419") +
  dice.perhaps(8, "-1996", "-valencia");

export function acceptLanguage(dice: Dice): string {
  const weight = (): string =>
    dice.unless(12, dice.pick([";q=0.9", ";q=0.5", "; q=0.8", ";q=0"]), ";q=2", ";q=x", ";v=1");
  const range = (): string => dice.unless(12, languageTag(dice), "*", "de_CH", "d", "12");
  // One usable entry, since with none Spring answers in the locale of its machine.
  const entries = [...dice.times(0, 3, () => range() + dice.perhaps(60, weight())), "fr;q=0.1"];
  return listHeader(dice, dice.some(entries.length, entries.length, entries));
}

/** Cookies whose values are already escaped, among others and in the ways that clients join and quote them. */
export function cookieHeader(dice: Dice, cookies: [name: string, value: string][]): string {
  const pairs = cookies.map(([name, value]) =>
    dice.unless(25, `${name}=${value}`, `${name}="${value}"`, `${name}=${value} x`, `${name.toUpperCase()}=${value}`),
  );
  const others = dice.maybe(25, "_ga=GA1.2.3", "flag", 'prefs={"a":1}', `${cookies[0]?.[0]}=3`);
  return pairs.toSpliced(dice.between(0, pairs.length), 0, ...others).join(dice.unless(15, "; ", ";"));
}

import type { Dice } from "../dice";

export const WORDS = ["shop", "orders", "new", "7", "a.pdf"];
const OTHER_WORDS = ["Shop", "42", "a.b.pdf", ".pdf", "a-7", "now", "a.html"];
const ODD_PIECES = ["%20", "+", "%3B", "%2B", "%25", "%C3%A9", "%0A", ",", ":", "@", "*", "~", "=", "%7B"];
const MATRIX = [";v=1", ";a=b;c=d", ";jsessionid=1", ";", ";v=a.b", ";v=1,2"];

const escapeOne = (word: string, at: number): string =>
  `${word.slice(0, at)}%${word.charCodeAt(at).toString(16)}${word.slice(at + 1)}`;

/** The same segment in another spelling, or a segment that is nearly the same. */
export function oddSegment(dice: Dice, word: string): string {
  return dice.pick([
    escapeOne(word, dice.between(0, word.length - 1)),
    word + dice.pick(MATRIX),
    word + dice.pick(ODD_PIECES) + dice.perhaps(50, "b"),
    dice.pick(OTHER_WORDS),
    dice.pick(WORDS),
  ]);
}

/** A path made of these words, give or take a segment, a slash or a spelling. */
export function nearbyPath(dice: Dice, words: string[]): string {
  const segments = words.map((word) => (dice.chance(83) ? word : oddSegment(dice, word)));
  const [change] = dice.maybe(25, "longer", "longer", "shorter", "shorter", "slash", "slash", "doubled", "dot");
  if (change === "longer") segments.push(dice.pick(WORDS));
  if (change === "shorter") segments.pop();
  if (change === "slash") segments.push("");
  if (change === "doubled") segments.splice(1, 0, "");
  if (change === "dot") segments.splice(1, 0, ".");
  return `/${segments.join("/")}`;
}

/** A segment of a pattern that has a fair chance to match `word`. Its variables are named after their place. */
function loosen(dice: Dice, word: string, place: number): string {
  if (dice.chance(45)) return dice.chance(90) ? word : dice.pick(WORDS);
  const [name, other] = [`${dice.pick(["v", "name"])}${place}`, `w${place}`];
  const [head, tail] = [word.slice(0, 1), word.slice(1)];
  return dice.chance(55)
    ? dice.pick(["*", `{${name}}`, `{${name}}`])
    : dice.pick([
        `{${name}:${dice.pick(["[0-9]+", "[a-z.]+", String.raw`\d{1,2}`, String.raw`\p{L}+`, "shop|new", ".+"])}}`,
        `{${name}:[a-z.]+}`,
        `${head}*`,
        `*${word.slice(-1)}`,
        `?${tail}`,
        `${head}{${name}}`,
        `{${name}}.pdf`,
        `{${name}}.{${other}}`,
        "*.pdf",
        "a.*",
        "*.*",
      ]);
}

/** A pattern for a path made of these words. */
export function pattern(dice: Dice, words: string[]): string {
  const segments = words.map((word, place) => loosen(dice, word, place));
  const cut = dice.between(0, words.length);
  if (dice.chance(18)) return `/${[...segments.slice(0, cut), dice.pick(["**", "**", "{*rest}"])].join("/")}`;
  if (dice.chance(4)) return `/${segments.toSpliced(cut, 1, "**").join("/")}`;
  return `/${segments.join("/")}${dice.chance(6) ? "/" : ""}`;
}

/** The last segment of a link, which a browser would save a download as. */
export function fileName(dice: Dice): string {
  const extension = (): string =>
    dice.pick(["txt", "json", "csv", "png", "svg", "html", "bat", "exe", "pdf", "js", "JSON", "Bat", "b%61t", ""]);
  return (
    dice.pick(["setup", "a.b", "ann@shop"]) +
    dice.perhaps(75, `.${extension()}`, `.${extension()}`, `%2E${extension()}`) +
    dice.perhaps(15, ";v=1", `;v=a.${extension()}`, ";jsessionid=1")
  );
}

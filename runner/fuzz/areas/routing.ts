import type { Dice } from "../dice";
import { declare, request, type Statement, setting } from "../statements";

const WORDS = ["shop", "orders", "new", "7", "a.pdf"];
const ODD_SEGMENTS = [
  "Shop",
  "42",
  "a.b.pdf",
  ".pdf",
  "a-7",
  "n%65w",
  "a%20b",
  "a+b",
  "new;v=1",
  "7;a=b;c=d",
  "x%3By",
  "now",
];
export const METHODS = ["GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS"];

/** A segment of a pattern that has a fair chance to match `word`. Its variables are named after their place. */
function loosen(dice: Dice, word: string, place: number): string {
  if (dice.chance(45)) return dice.chance(90) ? word : dice.pick(WORDS);
  const [name, other] = [`${dice.pick(["v", "name"])}${place}`, `w${place}`];
  const [head, tail] = [word.slice(0, 1), word.slice(1)];
  return dice.chance(55)
    ? dice.pick(["*", `{${name}}`, `{${name}}`])
    : dice.pick([
        `{${name}:[0-9]+}`,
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

function pattern(dice: Dice, words: string[]): string {
  const segments = words.map((word, place) => loosen(dice, word, place));
  const cut = dice.between(0, words.length);
  if (dice.chance(18)) return `/${[...segments.slice(0, cut), dice.pick(["**", "**", "{*rest}"])].join("/")}`;
  if (dice.chance(4)) return `/${segments.toSpliced(cut, 1, "**").join("/")}`;
  return `/${segments.join("/")}${dice.chance(6) ? "/" : ""}`;
}

function nearbyPath(dice: Dice, words: string[]): string {
  const segments = words.map((word) => (dice.chance(85) ? word : dice.pick([...WORDS, ...ODD_SEGMENTS])));
  const [change] = dice.maybe(25, "longer", "shorter", "slash", "doubled");
  if (change === "longer") segments.push(dice.pick(WORDS));
  if (change === "shorter") segments.pop();
  if (change === "slash") segments.push("");
  if (change === "doubled") segments.splice(1, 0, "");
  return `/${segments.join("/")}`;
}

const NOTES = ["notes the matched pattern", "notes the path variables"];

function methodHandlers(dice: Dice, words: string[]): Statement[] {
  const [first = "", ...rest] = words;
  const grouped = rest.length > 0 && dice.chance(20);
  const handlers = dice.some(2, 5, ["one", "two", "three", "four", "five"]).map((name) => {
    const member = grouped && dice.chance(60);
    const paths = dice.times(1, dice.chance(15) ? 2 : 1, () => pattern(dice, member ? rest : words));
    const methods = dice.chance(40) ? [] : dice.chance(60) ? ["GET"] : dice.some(1, 2, METHODS);
    const route = [methods.join(" and "), [...new Set(paths)].join(" and ")].join(" ").trim();
    return declare(`handler "${name}" for ${route}`, [...(member ? ['belongs to "Group"'] : []), ...NOTES]);
  });
  return [
    ...dice.maybe(20, setting("parsePathPatterns", "on"), setting("parsePathPatterns", "off")),
    ...(grouped
      ? [
          declare('controller "Group"', [
            `has the prefix "/${dice.pick([first, `${first}/`, "{group}", `${first}/*`])}"`,
          ]),
        ]
      : []),
    ...handlers,
  ];
}

function tableHandlers(dice: Dice, words: string[]): Statement[] {
  const patterns = new Set(dice.times(2, 4, () => pattern(dice, words)));
  return [
    declare('table mapping "routes"'),
    ...[...patterns].map((text, index) =>
      declare(`simple controller "entry-${index}" for ${text}`, ['belongs to "routes"', "notes the matched pattern"]),
    ),
  ];
}

/** Overlapping patterns and methods, and interceptors with patterns of their own. */
export function routing(dice: Dice): Statement[] {
  const words = dice.times(1, 3, () => dice.pick(WORDS));
  const guards = dice
    .some(0, 2, ["auth", "log"])
    .map((name) =>
      declare(`guard "${name}"`, [
        ...dice.maybe(80, `applies to ${pattern(dice, words)}`),
        ...dice.maybe(35, `does not apply to ${pattern(dice, words)}`),
      ]),
    );
  return [
    ...(dice.chance(88) ? methodHandlers : tableHandlers)(dice, words),
    ...guards,
    ...dice.times(2, 4, () => request(dice.chance(65) ? "GET" : dice.pick(METHODS), nearbyPath(dice, words))),
  ];
}

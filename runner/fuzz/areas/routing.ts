import type { Dice } from "../dice";
import { nearbyPath, pattern, WORDS } from "../grammars/paths";
import { declare, inCallback, quote, request, type Statement, setting } from "../statements";

export const METHODS = ["GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS"];

const NOTES = ["notes the matched pattern", "notes the path variables"];

const prefix = (dice: Dice, word: string): string =>
  dice.unless(
    65,
    `/${word}`,
    word,
    `/${word}/`,
    "/{group}",
    `/${word}/*`,
    `/${word}/**`,
    `/${word}/*.pdf`,
    `/${word}/*.*`,
    "/*.html",
    "/*",
    "/",
  );

function methodHandlers(dice: Dice, words: string[]): Statement[] {
  const [first = "", ...rest] = words;
  const grouped = rest.length > 0 && dice.chance(40);
  const handlers = dice.some(grouped ? 1 : 2, 5, ["one", "two", "three", "four", "five"]).map((name) => {
    const member = grouped && dice.chance(60);
    const paths = dice.times(1, dice.chance(15) ? 2 : 1, () => pattern(dice, member && dice.chance(85) ? rest : words));
    const methods = dice.chance(40) ? [] : dice.chance(60) ? ["GET"] : dice.some(1, 2, METHODS);
    const route = [methods.join(" and "), [...new Set(paths)].join(" and ")].join(" ").trim();
    return declare(`handler "${name}" for ${route}`, [...(member ? ['belongs to "Group"'] : []), ...NOTES]);
  });
  return [
    ...dice.maybe(20, setting("parsePathPatterns", "on"), setting("parsePathPatterns", "off")),
    ...(grouped ? [declare('controller "Group"', [`has the prefix ${quote(prefix(dice, first))}`])] : []),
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

/** A handler that names no view, and an interceptor that shows the name it is given, and then keeps it from rendering. */
const defaultViewName = (): Statement[] => [
  declare('handler "page" for /**', ["returns nothing"]),
  declare('interceptor "names"'),
  inCallback("postHandle", "names", ["notes the view name", "clears the view"]),
];

/** Overlapping patterns and methods, prefixes, and interceptors with patterns of their own. */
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
  const dispatcherPath = dice.perhaps(8, "/app");
  return [
    ...(dispatcherPath ? [setting("dispatcherPath", quote(dispatcherPath))] : []),
    ...dice.unless(18, methodHandlers, tableHandlers, tableHandlers, defaultViewName)(dice, words),
    ...guards,
    ...dice.times(2, 4, () => request(dice.unless(35, "GET", ...METHODS), dispatcherPath + nearbyPath(dice, words))),
  ];
}

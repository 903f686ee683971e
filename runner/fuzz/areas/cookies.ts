import type { Dice } from "../dice";
import { declare, quote, request, type Statement, takesArguments } from "../statements";

const ODD_VALUES = ["", "a=b", "a%20b", "a/b+c", '"dark"', "dark blue", "a,b", "a;b", "é"];

function setsCookie(dice: Dice): string {
  const attributes = dice.some(0, 3, [
    `path=${dice.pick(["/", "/shop"])}`,
    `maxAge=${dice.pick([0, 3600])}`,
    "secure=yes",
    "httpOnly=yes",
    `sameSite=${dice.pick(["Strict", "Lax", "None"])}`,
  ]);
  const value = dice.unless(25, dice.pick(["dark", "light"]), ...ODD_VALUES);
  const sets = `sets the cookie "${dice.pick(["theme", "cart"])}" to ${quote(value)}`;
  return attributes.length > 0 ? `${sets} with "${attributes.join(", ")}"` : sets;
}

const ENDINGS = [
  'returns a 201 entity "[saved]" with Set-Cookie "seen=yes"',
  'returns the view "redirect:/home"',
  "sends the error 403",
  'throws "Trouble"',
];

/** Cookies with any attributes, set before every kind of ending, and what the client then sends back. */
export const cookies = (dice: Dice): Statement[] => [
  declare('handler "save" for POST /settings', [
    ...dice.maybe(20, 'sets the session attribute "user" to "Ann"'),
    ...dice.times(1, 2, () => setsCookie(dice)),
    dice.unless(45, 'returns the body "[saved]"', ...ENDINGS),
  ]),
  declare('handler "home" for GET /home', ['notes the argument "theme"', 'notes the session attribute "user"']),
  takesArguments("home", [["theme", "cookie", "", "yes", ""]]),
  ...dice.maybe(30, declare(`${dice.pick(["filter", "guard"])} "early"`, [setsCookie(dice)])),
  ...dice.maybe(20, declare('exception handler "errors"', ['catches "any"', 'returns a 422 entity "[errors]"'])),
  request("POST", "/settings"),
  request("GET", "/home"),
];

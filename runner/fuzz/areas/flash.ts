import type { Dice } from "../dice";
import { nearbyPath } from "../grammars/paths";
import { asciiText } from "../grammars/texts";
import { declare, quote, request, type Statement, setting, step } from "../statements";

const QUERIES = ["tab=1", "tab=2", "tab=1&tab=2", "tab=", "tab=1&sort=date", "q=a%20b", "q=a+b"];

const query = (dice: Dice): string => dice.perhaps(35, `?${dice.pick(QUERIES)}`);

/** Every handler that redirects is at /orders/{id}/…, so the relative ones lead to /orders/7/done. */
const destination = (dice: Dice): string =>
  dice.unless(
    55,
    "/orders/7/done",
    "/orders/{id}/done",
    "/orders/7/done/",
    "/orders/7/d%6Fne",
    "done",
    "../7/done",
    "/orders/{page}/done",
    "/elsewhere",
  ) +
  query(dice) +
  dice.perhaps(8, "#top");

function sender(dice: Dice, name: string): Statement {
  // A semicolon in a variable is escaped by the reference alone.
  const value = (): string => quote(asciiText(dice).replaceAll(";", "-"));
  const view = `returns the view "redirect:${destination(dice)}"`;
  return declare(`handler "${name}" for POST /orders/{id}/${name}`, [
    ...dice.maybe(85, `sets the ${dice.unless(20, "flash", "output flash")} attribute "notice" to "${name}"`),
    ...dice.maybe(
      30,
      `sets the ${dice.pick(["redirect", "redirect", "model"])} attribute "${dice.pick(["page", "tab", "id"])}" to ${value()}`,
    ),
    dice.unless(
      25,
      view,
      `${view} with status 303`,
      `${view} with the model "page=7"`,
      `returns a 303 entity "[moved]" with Location "done${query(dice)}"`,
      "sends a redirect to /orders/7/done",
    ),
  ]);
}

/** Redirects with attributes and flash, and the requests that do or don't receive it. */
export function flash(dice: Dice): Statement[] {
  const senders = dice.some(1, 2, ["save", "cancel"]);
  const post = (): Statement => request("POST", `/orders/7/${dice.pick(senders)}`);
  const visit = (): Statement =>
    request("GET", nearbyPath(dice, ["orders", "7", "done"]) + query(dice), [], dice.perhaps(8, "Bob"));
  const posts = dice.times(1, 2, post);
  return [
    ...dice.maybe(12, setting("ignoreDefaultModelOnRedirect", "on"), setting("ignoreDefaultModelOnRedirect", "off")),
    ...dice.maybe(10, declare('flash manager "flashMapManager"', ["lets flash expire at once"])),
    ...senders.map((name) => sender(dice, name)),
    declare('handler "show" for GET /**', ["notes the input flash", 'notes the model attribute "notice"']),
    ...posts,
    dice.chance(30) ? step("When", "the client follows the redirect") : visit(),
    ...dice.times(1, 3 - posts.length, visit),
  ];
}

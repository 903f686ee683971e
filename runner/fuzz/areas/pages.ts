import type { Dice } from "../dice";
import { declare, request, type Statement } from "../statements";

const PATTERNS = ["/about", "/about/*", "/about/team", "/about/**", "/*"];
const PATHS = ["/about", "/about", "/about/team", "/about/jobs", "/about/", "/help"];

function configuration(dice: Dice): string[] {
  const declares = (...statuses: number[]): string => `declares the status ${dice.pick(statuses)}`;
  return dice.pick([
    ['has the view "company"', ...dice.maybe(30, declares(201, 404, 410))],
    [
      `has the target "${dice.pick(["/products", "/products?sort=name", "/products#top", "https://shop.example/"])}"`,
      ...dice.maybe(40, "is set to keep the query"),
      ...dice.maybe(40, declares(301, 303, 308)),
    ],
    [declares(204, 404, 410, 503)],
  ]);
}

/** View controllers that render, redirect or give a status, beside each other and a handler. */
export const pages = (dice: Dice): Statement[] => [
  declare('view "company"', ['writes "[company]"']),
  ...dice
    .some(1, 3, PATTERNS)
    .map((pattern, index) => declare(`view controller "page${index}" for ${pattern}`, configuration(dice))),
  ...dice.maybe(25, declare(`handler "own" for ${dice.pick(["GET", "POST"])} /about`, ['returns the body "[own]"'])),
  ...dice.maybe(30, declare('interceptor "log"')),
  ...dice.times(2, 4, () =>
    request(
      dice.unless(30, "GET", "HEAD", "POST", "OPTIONS"),
      dice.pick(PATHS) + dice.perhaps(35, "?page=2", "?q=green%20tea&page=2"),
    ),
  ),
];

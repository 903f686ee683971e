import type { Dice } from "../dice";
import { rangeHeader } from "../grammars/ranges";
import { declare, request, type Statement, step } from "../statements";

const FILES = [
  ["menu.txt", "[0123456789]"],
  ["css/site.css", "[site]"],
  ["green tea.html", "[sencha]"],
  ["../secret.txt", "[secret]"],
];
const PATHS = ["menu.txt", "menu.txt", "css/site.css", "green%20tea.html", "css", "css/", "nothing.txt", "MENU.txt"];
const DETOURS = ["./", "../assets/", "css/../", "%2e/", "%252e%252e/", "../", "/", ";v=1/", "WEB-INF/../"];
const TIMES = ["09:59:59", "10:00:00", "10:00:01"].map((time) => `Fri, 01 Mar 2024 ${time} GMT`);

const fileRequest = (dice: Dice): Statement =>
  request(
    dice.unless(25, "GET", "HEAD", "OPTIONS", "POST", "PUT"),
    `/assets/${dice.perhaps(20, ...DETOURS)}${dice.unless(5, dice.pick(PATHS), "secret.txt")}`,
    [
      ...dice.maybe(35, ["Range", rangeHeader(dice)]),
      ...dice.maybe(25, ["If-Modified-Since", dice.pick(TIMES)]),
      ...dice.maybe(8, ["If-Unmodified-Since", dice.pick(TIMES)]),
    ],
  );

/** Static files, by odd paths, in ranges and under conditions. */
export const resources = (dice: Dice): Statement[] => [
  declare('static folder "assets" for /assets/**', [
    `was last modified at "${TIMES[1]}"`,
    ...dice.maybe(30, "may be cached for 60 seconds", "may be cached for 0 seconds"),
  ]),
  step("Given", '"assets" holds the files:', FILES),
  ...dice.maybe(10, declare('handler "menu" for GET /assets/menu.txt', ['returns the body "[handler]"'])),
  ...dice.maybe(25, declare('interceptor "log"')),
  ...dice.maybe(20, declare('exception handler "errors"', ['catches "any"', 'returns a 422 entity "[errors]"'])),
  ...dice.times(2, 4, () => fileRequest(dice)),
];

import type { Dice } from "../dice";
import { rangeHeader } from "../grammars/ranges";
import { declare, request, type Statement, setting } from "../statements";

const download = (dice: Dice): Statement =>
  request(dice.unless(20, "GET", "HEAD", "POST"), "/export", [
    ...dice.maybe(65, ["Range", rangeHeader(dice)]),
    ...dice.maybe(15, ["If-Range", dice.pick(['"v1"', '"v2"', 'W/"v1"'])]),
    ...dice.maybe(25, ["Accept", dice.pick(["*/*", "text/*", "application/octet-stream", "text/html, */*;q=0.8"])]),
  ]);

/** A file that a handler returns, whole or in ranges. */
export function downloads(dice: Dice): Statement[] {
  const name = dice.pick(["orders.csv", "orders.txt", "orders.pdf", "orders"]);
  return [
    setting("fileConverter", "on"),
    ...dice.maybe(40, setting("jsonConverter", "on")),
    declare('handler "export" for /export', [
      ...dice.maybe(30, 'produces "text/csv"', 'produces "application/octet-stream"'),
      ...dice.maybe(30, `sets the header "ETag" to '"v1"'`),
      ...dice.maybe(12, "sets the status 200", "sets the status 202"),
      `returns the file "${name}" that holds "${dice.unless(15, "[0123456789]", "[0]", "")}"`,
    ]),
    ...dice.maybe(20, declare('interceptor "log"')),
    ...dice.times(2, 4, () => download(dice)),
  ];
}

import type { Dice } from "../dice";
import { httpDate, modificationTime } from "../grammars/dates";
import { entityTag, entityTags, headerLines } from "../grammars/headers";
import { declare, quote, request, type Statement } from "../statements";

function validators(dice: Dice): string {
  const etag = `the ETag ${quote(dice.unless(25, entityTag(dice), "v1"))}`;
  const time = `the time "${modificationTime(dice)}"`;
  return dice.pick([etag, time, `${etag} and ${time}`, `${etag} and ${time}`, "an unknown time"]);
}

function resource(dice: Dice): Statement {
  const modified = `was last modified at "${modificationTime(dice)}"`;
  const validator = dice.pick([`ETag ${quote(entityTag(dice))}`, `Last-Modified "${httpDate(dice)}"`]);
  const checking = declare('handler "report" for /report', [
    ...dice.maybe(10, "sets the status 202", `sets the header "ETag" to '"own"'`),
    `checks the request against ${validators(dice)}`,
    dice.pick(['returns the body "[report]"', 'writes "[report]"']),
  ]);
  const entity = declare('handler "report" for /report', [
    ...dice.maybe(15, `sets the header "ETag" to ${quote(entityTag(dice))}`),
    `returns a ${dice.unless(20, 200, 201)} entity "[report]" with ${validator}`,
  ]);
  return dice.pick([
    checking,
    checking,
    checking,
    entity,
    entity,
    declare('simple controller "report" for /report', [modified, 'writes "[report]"']),
    declare('plain servlet "report" for GET and PUT /report', [modified, 'writes "[report]"']),
  ]);
}

function conditionalRequest(dice: Dice): Statement {
  const dated = (name: string): string[][] => dice.times(1, dice.chance(8) ? 2 : 1, () => [name, httpDate(dice)]);
  const tagged = (name: string): string[][] => headerLines(dice, name, entityTags(dice));
  const headers = [
    ...dice.maybe(55, dated("If-Modified-Since")),
    ...dice.maybe(40, tagged("If-None-Match")),
    ...dice.maybe(20, dated("If-Unmodified-Since")),
    ...dice.maybe(20, tagged("If-Match")),
  ];
  return request(dice.pick(["GET", "GET", "GET", "HEAD", "PUT", "POST", "DELETE"]), "/report", headers.flat());
}

/** Conditional requests, to every kind of resource that has validators. */
export const freshness = (dice: Dice): Statement[] => [
  resource(dice),
  ...dice.maybe(40, declare('interceptor "log"')),
  ...dice.times(2, 4, () => conditionalRequest(dice)),
];

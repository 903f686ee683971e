import type { Dice } from "../dice";
import { declare, quote, request, type Statement } from "../statements";

const TIMES = ["10:00:00", "10:00:00.900", "09:59:59", "10:00:01"].map((clock) => `Fri, 01 Mar 2024 ${clock} GMT`);
const DATES = [
  ...TIMES.filter((time) => !time.includes(".")),
  "Friday, 01-Mar-24 10:00:00 GMT",
  "Fri Mar  1 10:00:00 2024",
  "Fri, 01 Mar 2024 10:00:00 GMT; length=7",
];
const OWN_TAGS = ["v1", '"v1"', 'W/"v1"', '"v2"'];
const SENT_TAGS = ['"v1"', 'W/"v1"', '"v2"', '"v0"', "*", "v1"];

function validators(dice: Dice): string {
  const [etag, time] = [`the ETag ${quote(dice.pick(OWN_TAGS))}`, `the time "${dice.pick(TIMES)}"`];
  return dice.pick([etag, time, `${etag} and ${time}`, `${etag} and ${time}`, "an unknown time"]);
}

function resource(dice: Dice): Statement {
  const modified = `was last modified at "${dice.pick(TIMES)}"`;
  const validator = dice.pick([`ETag ${quote(dice.pick(OWN_TAGS.slice(1)))}`, `Last-Modified "${TIMES[0]}"`]);
  const checking = declare('handler "report" for /report', [
    ...dice.maybe(10, "sets the status 202", `sets the header "ETag" to '"own"'`),
    `checks the request against ${validators(dice)}`,
    dice.pick(['returns the body "[report]"', 'writes "[report]"']),
  ]);
  return dice.pick([
    checking,
    checking,
    checking,
    declare('handler "report" for /report', [
      `returns a ${dice.pick([200, 200, 201])} entity "[report]" with ${validator}`,
    ]),
    declare('simple controller "report" for /report', [modified, 'writes "[report]"']),
    declare('plain servlet "report" for GET and PUT /report', [modified, 'writes "[report]"']),
  ]);
}

function conditionalRequest(dice: Dice): Statement {
  const date = (): string => (dice.chance(92) ? dice.pick(DATES) : dice.pick(["0", "yesterday"]));
  const tags = (): string => dice.some(1, 2, SENT_TAGS).join(", ");
  return request(dice.pick(["GET", "GET", "GET", "HEAD", "PUT", "POST", "DELETE"]), "/report", [
    ...dice.maybe(50, ["If-Modified-Since", date()]),
    ...dice.maybe(45, ["If-None-Match", tags()]),
    ...dice.maybe(20, ["If-Unmodified-Since", date()]),
    ...dice.maybe(20, ["If-Match", tags()]),
  ]);
}

/** Conditional requests, to every kind of resource that has validators. */
export const freshness = (dice: Dice): Statement[] => [
  resource(dice),
  ...dice.maybe(40, declare('interceptor "log"')),
  ...dice.times(2, 4, () => conditionalRequest(dice)),
];

import type { Dice } from "../dice";
import { declare, request, type Statement, setting } from "../statements";

const ASKED = ["1", "1.0", "v1", "1.1", "1.2", "1.2.0", "1.5", "2", "3", "latest"];

/** Handlers of fixed and baseline versions, and requests that name a version, a wrong one or none. */
export const versions = (dice: Dice): Statement[] => [
  setting("apiVersionHeader", '"X-Version"'),
  ...dice.maybe(30, setting("defaultApiVersion", '"1.2"'), setting("apiVersionRequired", "off")),
  ...dice
    .some(1, 4, ["1", "1.2", "1.5", "2", ""])
    .map((version, index) =>
      declare(
        `handler "handler-${index}" for GET ${dice.unless(20, "/orders", "/basket")}`,
        version ? [`has the version "${version}${dice.perhaps(40, "+")}"`] : [],
      ),
    ),
  ...dice.times(2, 4, () => request("GET", "/orders", dice.maybe(85, ["X-Version", dice.pick(ASKED)]))),
];

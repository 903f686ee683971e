import type { Dice } from "../dice";
import { declare, request, type Statement, setting } from "../statements";

const RESULTS = [
  'the body "[price]"',
  'a 201 entity "[price]" with X-Mark "open"',
  'the view "plain"',
  'the error "Trouble"',
  'the error "Closed"',
];

/** A future that has a result, fails, or is left to time out. */
export function futures(dice: Dice): Statement[] {
  const isLate = dice.chance(20);
  return [
    ...(isLate ? [setting("asyncTimeout", "1")] : []),
    declare('view "plain"', ['writes "[plain]"']),
    declare('error "Closed"', ['carries the status 409 with the reason "[closed]"']),
    declare('future "price"'),
    declare('handler "quote" for /quote', [
      ...dice.maybe(15, "declares the status 202"),
      ...dice.maybe(20, 'sets the header "Vary" to "Cookie"', 'sets the cookie "theme" to "dark"'),
      ...(isLate ? [] : [`completes "price" with ${dice.pick(RESULTS)}`]),
      'returns the future "price"',
    ]),
    ...dice.maybe(50, declare(`${dice.pick(["interceptor", "async-aware interceptor"])} "log"`)),
    ...dice.maybe(
      40,
      declare('exception handler "errors"', [
        `catches "${dice.pick(["any", "Trouble", "Closed", "async-timeout"])}"`,
        'returns a 504 entity "[errors]"',
      ]),
    ),
    request(dice.unless(20, "GET", "POST"), "/quote", dice.maybe(20, ["Accept", dice.pick(["text/*", "image/png"])])),
  ];
}

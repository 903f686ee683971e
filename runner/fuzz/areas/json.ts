import type { Dice } from "../dice";
import { declare, request, type Statement, setting, step } from "../statements";

const ITEMS = ['"tea"', '"tea"', '""', '" "', "null", "7", "true", "[]"];
const QUANTITIES = ["1", "2", "0", "-1", '"2"', '"two"', "null", "2147483648", "[1]", "{}"];

function order(dice: Dice): string {
  const members = [
    ...dice.maybe(85, `"item":${dice.pick(ITEMS)}`),
    ...dice.maybe(75, `"quantity":${dice.pick(QUANTITIES)}`),
    ...dice.maybe(15, '"gift":true'),
  ];
  return dice.unless(12, `{${members.join()}}`, "", "null", "[]", '{"item":', "tea");
}

const sendsOrder = (dice: Dice): Statement =>
  request(dice.unless(8, "POST", "PUT"), "/orders", [
    ["Content-Type", dice.unless(20, "application/json", "application/order+json", "text/csv", "text/plain")],
    ...dice.maybe(30, ["Accept", dice.pick(["application/json", "text/csv", "*/*", "application/*"])]),
    ["body", order(dice)],
  ]);

const yesOrNo = (dice: Dice, percent: number): string => (dice.chance(percent) ? "yes" : "no");

/** Typed bodies, their validation, advice around them, and problem details for what goes wrong. */
export function json(dice: Dice): Statement[] {
  const takesErrors = dice.chance(25);
  return [
    setting("jsonConverter", "on"),
    setting("validation", "on"),
    ...dice.maybe(25, setting("problemDetails", "on")),
    ...dice.maybe(20, declare('body advice "envelope"')),
    declare('handler "order" for POST /orders', [
      'notes the argument "order" at "item"',
      'notes the argument "order" at "quantity"',
      ...(takesErrors ? ['notes the argument "errors"'] : []),
      dice.unless(30, 'returns the body "[ok]"', 'returns the data "item=tea"', 'returns a 409 problem "Sold out"'),
    ]),
    step(
      "Given",
      '"order" takes the arguments:',
      [
        ["order", "body", "order", yesOrNo(dice, 20), yesOrNo(dice, 60)],
        ...(takesErrors ? [["errors", "unmarked", "errors", "no", "no"]] : []),
      ],
      ["name", "from", "type", "optional", "validated"],
    ),
    ...dice.times(2, 4, () => sendsOrder(dice)),
  ];
}

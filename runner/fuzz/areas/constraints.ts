import type { Dice } from "../dice";
import { declare, request, type Statement, setting, step } from "../statements";

const COLUMNS = ["name", "from", "type", "validated", "optional", "minimum"];
const CAUGHT = { fields: "bad-binding", call: "invalid-value", proxy: "constraint-violation" };

function sendsOrder(dice: Dice): Statement {
  const [item, quantity] = [dice.unless(25, "tea", ""), dice.unless(35, "2", "0", "0", "two")];
  const shop = dice.unless(50, "shop=3&", "shop=0&", "shop=0&", "shop=&", "shop=x&", "");
  return request("POST", `/orders?${shop}item=${item}&quantity=${quantity}`, [
    ["Content-Type", "application/json"],
    ["body", JSON.stringify({ item, quantity: quantity === "two" ? quantity : Number(quantity) })],
  ]);
}

/** A constraint on a parameter beside a validated object, checked by the dispatcher or by a proxy. */
export function constraints(dice: Dice): Statement[] {
  const takesErrors = dice.chance(30);
  const order = [
    ["order", dice.unless(30, "body", "model"), "order", dice.perhaps(85, "yes"), "", ""],
    ...(takesErrors ? [["errors", "unmarked", "errors", "", "", ""]] : []),
  ];
  const shop = [["shop", "parameter", "integer", "", dice.perhaps(30, "yes"), dice.perhaps(85, "1")]];
  return [
    setting("jsonConverter", "on"),
    setting("validation", "on"),
    ...dice.maybe(60, setting("validatingProxies", "on")),
    ...dice.maybe(20, setting("problemDetails", "on")),
    declare('controller "Orders"', dice.maybe(25, "is marked as validated")),
    declare('handler "order" for POST /orders', [
      'belongs to "Orders"',
      ...(takesErrors ? ['notes the argument "errors"'] : []),
      'returns the body "[ok]"',
    ]),
    step("Given", '"order" takes the arguments:', dice.some(2, 2, [order, shop]).flat(), COLUMNS),
    ...dice
      .some(0, 3, Object.entries(CAUGHT))
      .map(([name, kind]) =>
        declare(`exception handler "${name}"`, [`catches "${kind}"`, `returns a 422 entity "[${name}]"`]),
      ),
    ...dice.times(2, 4, () => sendsOrder(dice)),
  ];
}

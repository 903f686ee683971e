import type { Dice } from "../dice";
import { urlEncoded } from "../grammars/texts";
import { declare, request, type Statement, setting, step } from "../statements";
import { valueFor } from "./arguments";

/** A value that may be missing or empty, for a type in a wrapper or one that can't be nothing. */
export function optionals(dice: Dice): Statement[] {
  const isWrapped = dice.chance(60);
  const type = dice.pick(["integer", "integer", "boolean", ...(isWrapped ? [""] : [])]);
  const from = dice.pick(["parameter", "parameter", "header", "unmarked"]);
  const [optional, fallback] =
    from === "unmarked" ? ["", ""] : [dice.perhaps(50, "yes"), dice.perhaps(25, valueFor(dice, type).trim())];
  const sends = (): Statement => {
    const values = dice.times(0, dice.unless(20, 1, 2), () => dice.unless(20, valueFor(dice, type), ""));
    if (from !== "header")
      return request("GET", `/orders?${values.map((value) => `page=${urlEncoded(dice, value)}`).join("&")}`);
    const lines = values.map((value) => ["page", value.trim()]);
    return request("GET", "/orders", lines);
  };
  return [
    ...(isWrapped || dice.chance(50) ? [setting("conversionService", "on")] : []),
    declare('handler "list" for GET /orders', ['notes the argument "page"']),
    step(
      "Given",
      '"list" takes the arguments:',
      [["page", from, type, "yes", optional, fallback]],
      ["name", "from", "type", isWrapped ? "wrapped" : "primitive", "optional", "default"],
    ),
    ...dice.times(2, 4, sends),
  ];
}

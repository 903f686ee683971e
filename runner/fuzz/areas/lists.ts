import type { Dice } from "../dice";
import { declare, request, type Statement, setting, takesArguments } from "../statements";

const VALUES = {
  list: ["a", "a,b", "a,%20b", "a,,b", ",", ""],
  integers: ["1", "1,2", "1,%202", "0x10", "1,two", "1,,2", ""],
  size: ["SMALL", "LARGE", "%20MEDIUM", "small", "HUGE", ""],
  decimal: ["1.50", "-0.5", "1e3", ".5", "1,5", "one", ""],
  uuid: ["123e4567-e89b-42d3-a456-426614174000", "123E4567-E89B-42D3-A456-426614174000", "123e4567", ""],
};
const FIELDS = [
  "address.city",
  "address.zip",
  "address.planet",
  "items",
  "items%5B0%5D",
  "items%5B2%5D",
  "notes%5Bgift%5D",
];

function convertedValues(dice: Dice): Statement[] {
  const [type, values] = dice.pick(Object.entries(VALUES));
  const query = (): string => dice.times(0, 2, () => `value=${dice.pick(values)}`).join("&");
  return [
    declare('handler "search" for /search', ['notes the argument "value"']),
    takesArguments("search", [["value", "parameter", type, dice.perhaps(40, "yes"), ""]]),
    ...dice.times(2, 4, () => request("GET", `/search?${query()}`)),
  ];
}

function nestedObject(dice: Dice): Statement[] {
  const takesErrors = dice.chance(40);
  const field = (): string => `${dice.pick(FIELDS)}=${dice.pick(["tea", "604", "a,b", ""])}`;
  return [
    declare('handler "search" for /search', [
      ...["address.city", "address.zip", "items.0", "items.2", "notes.gift"].map(
        (keys) => `notes the argument "basket" at "${keys}"`,
      ),
      ...(takesErrors ? ['notes the argument "errors"'] : []),
    ]),
    takesArguments("search", [
      ["basket", "model", "basket", "", ""],
      ...(takesErrors ? [["errors", "unmarked", "errors", "", ""]] : []),
    ]),
    ...dice.times(2, 4, () => request("GET", `/search?${dice.times(1, 3, field).join("&")}`)),
  ];
}

/** Lists, enums, decimals, UUIDs and nested objects, with and without a conversion service. */
export const lists = (dice: Dice): Statement[] => [
  ...dice.maybe(60, setting("conversionService", "on")),
  ...(dice.chance(60) ? convertedValues(dice) : nestedObject(dice)),
];

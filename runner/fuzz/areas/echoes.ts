import type { Dice } from "../dice";
import { magnitude } from "../grammars/numbers";
import { declare, request, type Statement, setting, takesArguments } from "../statements";

const integer = (dice: Dice): string =>
  `${dice.perhaps(25, "-")}${dice.unless(30, magnitude(dice), 2n ** 53n + 1n, 2n ** 63n - 1n, 10n ** 29n + 7n)}`;

const word = (dice: Dice): string => dice.unless(25, '"tea"', '""', "7", "true");

const day = (dice: Dice): string =>
  dice.unless(
    40,
    `"${dice.pick(["2024", "2023", "0099"])}-${dice.pick(["02", "12"])}-${dice.pick(["01", "28", "29", "31"])}"`,
    ...['""', '"2024-3-1"', '"01.03.2024"', '" 2024-03-01"', '"2024-03-01T10:00:00"', '"2024-03-01T23:00:00Z"'],
    ...['"2024-03-01T10:00:00+02:00"', "[2024,3,1]", "19783", "true"],
  );

const size = (dice: Dice): string => dice.unless(30, '"SMALL"', '"small"', '" LARGE"', '""', "1", "7");

const nested = (dice: Dice): string => dice.pick([`[${integer(dice)},null]`, `{"id":${integer(dice)},"note":null}`]);

/** For each type of body, how each of its members is written. */
const TYPES: Record<string, Record<string, (dice: Dice) => string>> = {
  map: { id: integer, item: word, lines: nested },
  order: { item: word, quantity: integer },
  stock: { item: word, count: integer },
  parcel: { size, due: day },
  ticket: { priority: word, dueDate: word, due_date: word },
};

/** JSON that is read into an object and written back: with nulls, large integers, enums and dates. */
export function echoes(dice: Dice): Statement[] {
  const [type, members] = dice.pick(Object.entries(TYPES));
  const body = (): string =>
    dice
      .some(1, 3, Object.entries(members))
      .map(([name, value]) => `"${name}":${dice.unless(20, value(dice), "null")}`)
      .join();
  return [
    setting("jsonConverter", "on"),
    ...dice.maybe(20, setting("jsonNaming", '"snake"')),
    declare('handler "save" for POST /drafts', ['returns the argument "draft"']),
    takesArguments("save", [["draft", "body", type, "", ""]]),
    ...dice.times(2, 4, () =>
      request("POST", "/drafts", [
        ["Content-Type", "application/json"],
        ["body", `{${body()}}`],
      ]),
    ),
  ];
}

import type { Dice } from "../dice";
import { declare, request, type Statement, step } from "../statements";

const VALUES = [
  "7",
  "7",
  "1",
  "0",
  "-3",
  "007",
  "0x1f",
  "true",
  "off",
  "tea",
  "a+b",
  "a%20b",
  "%2B7",
  "1,2",
  "2147483648",
  "",
];
const NAMES = ["id", "page"];

function argument(dice: Dice, name: string): string[] {
  const from = dice.pick(["parameter", "parameter", "parameter", "path", "header", "cookie", "unmarked"]);
  const type = dice.pick(["", "", "integer", "integer", "boolean", ...(from === "parameter" ? ["list"] : [])]);
  const marked = from !== "unmarked";
  const fallback = marked && from !== "path" && type !== "list" ? dice.maybe(25, "1", "tea") : [];
  return [name, from, type, marked && dice.chance(45) ? "yes" : "", ...(fallback.length > 0 ? fallback : [""])];
}

function requestWithValues(dice: Dice): Statement {
  const pairs = (names: string[]): string =>
    dice.times(0, 3, () => `${dice.pick(names)}=${dice.pick(VALUES)}`).join("&");
  const [query, form] = [pairs([...NAMES, ...NAMES, "name", "age"]), pairs(NAMES)];
  const plainValue = (): string => dice.pick(VALUES.filter((value) => /^[\w%+-]+$/.test(value)));
  const posted = form !== "" && dice.chance(25);
  return request(posted ? "POST" : "GET", `/orders/${plainValue()}${query && `?${query}`}`, [
    ...NAMES.flatMap((name) => dice.maybe(45, [name, plainValue()])),
    ...dice.maybe(55, ["Cookie", NAMES.map((name) => `${name}=${plainValue()}`).join("; ")]),
    ...(posted
      ? [
          ["Content-Type", "application/x-www-form-urlencoded"],
          ["body", form],
        ]
      : []),
  ]);
}

/** Values from every source, present, missing or malformed, for arguments of every simple type. */
export function handlerArguments(dice: Dice): Statement[] {
  const rows = [
    ...dice.some(1, 2, NAMES).map((name) => argument(dice, name)),
    ...dice.maybe(20, ["account", "model", "profile", "", ""]),
  ];
  return [
    declare(
      'handler "orders" for /orders/{id}',
      rows.map(([name]) => `notes the argument "${name}"`),
    ),
    step("Given", '"orders" takes the arguments:', rows, ["name", "from", "type", "optional", "default"]),
    ...dice.maybe(30, declare('exception resolver "errors"', ["sets the status 422", "returns an empty answer"])),
    ...dice.times(2, 4, () => requestWithValues(dice)),
  ];
}

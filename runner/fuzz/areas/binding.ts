import type { Dice } from "../dice";
import { fieldList, urlEncoded } from "../grammars/texts";
import { declare, FORM, quoteAll, request, type Statement, takesArguments } from "../statements";
import { valueFor } from "./arguments";

/** The protocol's two types of object, with the types of their fields. */
const OBJECTS = {
  profile: { name: "", age: "integer", role: "" },
  ticket: { priority: "", from: "", dueDate: "", urgent: "boolean" },
};
type Fields = [name: string, type: string][];

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function formField(dice: Dice, [name, type]: Fields[0]): string {
  const spelt = dice.unless(
    35,
    name,
    `!${name}`,
    `_${name}`,
    capitalised(name),
    name.toUpperCase(),
    `${name}%5B%5D`,
    "admin",
  );
  return `${spelt}=${urlEncoded(dice, valueFor(dice, type))}`;
}

function submission(dice: Dice, fields: Fields): Statement {
  const form = (): string =>
    fieldList(
      dice,
      dice.times(0, 3, () => formField(dice, dice.pick(fields))),
    );
  const query = dice.chance(70) ? form() : "";
  const headers = dice
    .times(0, dice.chance(35) ? 2 : 0, () => dice.pick(fields))
    .map(([name, type]) => [capitalised(name).replace("Date", "-Date"), valueFor(dice, type).trim()]);
  const body = dice
    .maybe(40, [
      ["Content-Type", FORM],
      ["body", form()],
    ])
    .flat();
  return request(body.length > 0 ? "POST" : "GET", `/forms/7${query && `?${query}`}`, [...headers, ...body]);
}

/** Parameters, path variables and headers that are bound onto an object, past its binders. */
export function binding(dice: Dice): Statement[] {
  const type = dice.pick(["profile", "ticket"] as const);
  const fields: Fields = Object.entries(OBJECTS[type]);
  const field = (): string => dice.pick(fields)[0];
  const disallowed = (): string[] =>
    dice.times(1, 2, field).map((name) => dice.unless(40, name, name.toUpperCase(), `${name.slice(0, 2)}*`, "*e"));
  const binder = (name: string, owner: string): Statement =>
    declare(`binder initialiser "${name}"`, [`belongs to "${owner}"`, `disallows ${quoteAll(disallowed())}`]);
  return [
    declare('controller "Forms"'),
    declare('advice "Everywhere"'),
    declare(`handler "submit" for /forms/{${dice.unless(30, "id", field())}}`, [
      'belongs to "Forms"',
      'notes the argument "form"',
    ]),
    takesArguments("submit", [["form", dice.unless(25, "model", "unmarked"), type, "", ""]]),
    ...dice.maybe(30, binder("own", "Forms")),
    ...dice.maybe(20, binder("shared", "Everywhere")),
    ...dice.maybe(15, declare('model method "common"', ['supplies "shop" as "tea"'])),
    ...dice.times(2, 4, () => submission(dice, fields)),
  ];
}

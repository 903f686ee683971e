import type { Dice } from "../dice";
import { declare, quoteAll, request, type Statement } from "../statements";
import { METHODS } from "./routing";

const TYPES = ["text/csv", "text/html", "text/plain", "application/json", "application/order+json"];
const RANGES = ["text/*", "*/*", "application/*", "application/*+json"];
const PARAMS = ["sort", "!sort", "sort=date", "sort!=date", "page", "page=2"];
const HEADERS = ["X-Version", "!X-Version", "X-Version=2", "X-Version!=2", "x-tenant"];

const withParameter = (dice: Dice, type: string): string => type + dice.maybe(8, ";v=1", ";v=2").join("");

function declaredTypes(dice: Dice): string[] {
  const types = dice.some(1, 2, dice.chance(75) ? TYPES : [...TYPES, ...RANGES]);
  return types.map((type) => (dice.chance(7) ? `!${type}` : withParameter(dice, type)));
}

const conditionClauses = (dice: Dice, percent: number): string[] => [
  ...dice.maybe(percent, `requires the parameters ${quoteAll(dice.some(1, 2, PARAMS))}`),
  ...dice.maybe(percent / 2, `requires the headers ${quoteAll(dice.some(1, 2, HEADERS))}`),
  ...dice.maybe(percent, `consumes ${quoteAll(declaredTypes(dice))}`),
  ...dice.maybe(percent * 2, `produces ${quoteAll(declaredTypes(dice))}`),
];

function accept(dice: Dice): string {
  const wishes = dice.some(1, 3, [...TYPES, ...RANGES, "image/png"]);
  const weighted = wishes.map(
    (type) => withParameter(dice, type) + dice.maybe(35, ";q=0.8", ";q=0.5", ";q=0").join(""),
  );
  return [...weighted, ...dice.maybe(3, "csv", "text/csv;q=7", "*")].join(", ");
}

function conditionalRequest(dice: Dice): Statement {
  const method = dice.chance(75) ? dice.pick(["GET", "POST"]) : dice.pick(METHODS);
  const query = dice.some(0, 2, ["sort=date", "sort=price", "sort", "page=2", "page=3"]).join("&");
  return request(method, `/orders${query && `?${query}`}`, [
    ...dice.maybe(70, ["Accept", accept(dice)]),
    ...dice.maybe(70, [
      "Content-Type",
      dice.chance(95) ? withParameter(dice, dice.pick(TYPES)) : dice.pick(["csv", "text/*"]),
    ]),
    ...dice.maybe(60, ["X-Version", "2"], ["X-Version", "3"]),
    ...dice.maybe(50, ["X-Tenant", "acme"]),
  ]);
}

/** Handlers on one path that differ by method, parameters, headers and media types, and the negotiation of a body. */
export function conditions(dice: Dice): Statement[] {
  const grouped = dice.chance(15);
  const handlers = dice.some(1, 4, ["one", "two", "three", "four"]).map((name) => {
    const methods = dice.chance(40)
      ? ""
      : `${dice.chance(60) ? "GET and POST" : dice.some(1, 3, METHODS).join(" and ")} `;
    return declare(`handler "${name}" for ${methods}/orders`, [
      ...(grouped ? ['belongs to "Group"'] : []),
      ...conditionClauses(dice, 28),
      ...dice.maybe(75, `returns the body "[${name}]"`, `returns a 201 entity "[${name}]"`),
    ]);
  });
  return [
    ...(grouped
      ? [declare('controller "Group"', [...conditionClauses(dice, 20), ...dice.maybe(25, "takes only PUT")])]
      : []),
    ...handlers,
    ...dice.times(2, 4, () => conditionalRequest(dice)),
  ];
}

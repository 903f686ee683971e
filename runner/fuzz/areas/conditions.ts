import type { Dice } from "../dice";
import { acceptHeader, declaredType, RANGES, sentType, TYPES } from "../grammars/media-types";
import { declare, quoteAll, request, type Statement } from "../statements";
import { METHODS } from "./routing";

const PARAMS = ["sort", "!sort", "sort=date", "sort!=date", "page", "page=2", "page="];
const QUERY_FIELDS = ["sort=date", "sort=price", "sort", "sort.x=3", "Sort=date", "page=2", "page=3", "page=%32"];
const HEADERS = ["X-Version", "!X-Version", "X-Version=2", "X-Version!=2", "x-tenant", "x-tenant=Acme"];

function declaredTypes(dice: Dice): string[] {
  const types = dice.some(1, 2, dice.chance(75) ? TYPES : [...TYPES, ...RANGES]);
  return types.map((type) => (dice.chance(7) ? `!${type}` : declaredType(dice, type)));
}

/** On Accept and Content-Type, a condition on a header is another way to declare media types. */
function headerConditions(dice: Dice): string[] {
  if (dice.chance(60)) return dice.some(1, 2, HEADERS);
  const types = dice.some(1, 2, [...TYPES, "text/*"]).join(", ");
  return [`${dice.pick(["Accept", "Content-Type"])}${dice.unless(20, "=", "!=")}${types}`];
}

const conditionClauses = (dice: Dice, percent: number): string[] => [
  ...dice.maybe(percent, `requires the parameters ${quoteAll(dice.some(1, 2, PARAMS))}`),
  ...dice.maybe(percent, `requires the headers ${quoteAll(headerConditions(dice))}`),
  ...dice.maybe(percent, `consumes ${quoteAll(declaredTypes(dice))}`),
  ...dice.maybe(percent * 2, `produces ${quoteAll(declaredTypes(dice))}`),
];

function conditionalRequest(dice: Dice): Statement {
  const method = dice.chance(75) ? dice.pick(["GET", "POST"]) : dice.pick(METHODS);
  const query = dice.some(0, 2, QUERY_FIELDS).join("&");
  const versions = dice.some(0, dice.chance(20) ? 2 : 1, ["2", "2", "3"]);
  return request(method, `/orders${query && `?${query}`}`, [
    ...dice.maybe(70, ["Accept", acceptHeader(dice)]),
    ...dice.maybe(4, ["Accept", acceptHeader(dice)]),
    ...dice.maybe(70, ["Content-Type", sentType(dice, dice.unless(3, dice.pick(TYPES), ...RANGES))]),
    ...versions.map((version) => ["X-Version", version]),
    ...dice.maybe(50, ["X-Tenant", "acme"], ["x-tenant", "Acme"]),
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
      ...conditionClauses(dice, 24),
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

import type { Dice } from "../dice";
import { declare, inCallback, request, type Statement, setting } from "../statements";

const PATTERNS = ["/orders", "/orders/{id}", "/orders/latest", "/orders/**"];
const PATHS = ["/orders", "/orders", "/orders/7", "/orders/latest", "/orders/", "/orders/a%20b;v=1"];
const PREDICATES = [
  'requires the parameter "key"',
  'requires the parameter "!key"',
  'requires the parameter "key=k1"',
  'consumes "application/json"',
  'consumes "text/*"',
  'requires a client that accepts "text/plain"',
  'requires a client that accepts "application/json"',
];

const outcome = (dice: Dice, name: string): string =>
  dice.unless(
    45,
    `returns the body "[${name}]"`,
    `returns the data "name=${name}"`,
    `returns a ${dice.pick([200, 201, 404])} entity "[${name}]" with ETag '"v1"'`,
    'throws "Trouble"',
  );

const route = (dice: Dice, name: string, membership: () => string[]): Statement =>
  declare(
    `function "${name}" for ${dice.perhaps(70, "GET ", "GET ", "POST ", "GET and POST ")}${dice.pick(PATTERNS)}`,
    [
      ...membership(),
      ...dice.maybe(35, ...PREDICATES),
      ...dice.maybe(50, "notes the route's variables", "notes the matched pattern", "notes the body as text"),
      outcome(dice, name),
    ],
  );

const filter = (dice: Dice, name: string, membership: () => string[]): Statement[] => [
  declare(`route filter "${name}"`, membership()),
  ...dice.maybe(30, inCallback(dice.pick(["before", "after"]), name, [outcome(dice, name)])),
];

function sends(dice: Dice, prefix: string): Statement {
  const method = dice.unless(45, "GET", "POST", "POST", "POST", "HEAD", "OPTIONS");
  const content = [
    ["Content-Type", dice.pick(["application/json", "text/plain"])],
    ["body", '{"item":"tea"}'],
  ];
  return request(method, prefix + dice.pick(PATHS) + dice.perhaps(35, "?key=k1", "?key=k2", "?key"), [
    ...dice.maybe(30, ["Accept", dice.pick(["text/plain", "application/json", "text/*", "image/png"])]),
    ...dice.maybe(12, ["If-None-Match", '"v1"']),
    ...(method === "POST" && dice.chance(80) ? content : []),
  ]);
}

/** Functional routes with predicates, in a group and inside filters, beside a handler. */
export function functions(dice: Dice): Statement[] {
  const isNested = dice.chance(35);
  const membership = (): string[] => (isNested ? dice.maybe(70, 'belongs to "shop"') : []);
  return [
    setting("jsonConverter", "on"),
    ...(isNested
      ? [
          declare('route group "shop" for /shops/{shop}', dice.maybe(20, ...PREDICATES)),
          route(dice, "nested", () => ['belongs to "shop"']),
        ]
      : []),
    ...dice.some(2, 3, ["first", "second", "third"]).map((name) => route(dice, name, membership)),
    ...dice.some(0, 2, ["auth", "audit"]).flatMap((name) => filter(dice, name, membership)),
    ...dice.maybe(20, declare(`handler "own" for GET ${dice.pick(PATTERNS)}`, ['returns the body "[own]"'])),
    ...dice.maybe(20, declare('interceptor "log"')),
    ...dice.maybe(25, declare('exception handler "errors"', ['catches "any"', 'returns a 422 entity "[errors]"'])),
    ...dice.times(3, 5, () => sends(dice, isNested ? dice.perhaps(70, "/shops/north") : "")),
  ];
}

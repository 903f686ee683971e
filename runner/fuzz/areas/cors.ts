import type { Dice } from "../dice";
import { headerLines, nearbyOrigin } from "../grammars/headers";
import { declare, request, type Statement, setting, step } from "../statements";

const ORIGINS = ["https://shop.example", "https://admin.example"];
const METHODS = ["GET", "POST", "PUT", "HEAD"];
const HEADERS = ["X-Key", "x-trace", "Content-Type"];

function origins(dice: Dice): string[] {
  const listed = dice.some(1, 2, ORIGINS).map((origin) => dice.unless(15, origin, nearbyOrigin(dice, origin)));
  return dice.unless(
    25,
    ["origins", listed.join(", ")],
    ["origins", "*"],
    ["origin", listed.join(dice.pick([",", ", "]))],
  );
}

const policy = (dice: Dice): string[][] => [
  ...dice.maybe(75, origins(dice)),
  ...dice.maybe(50, ["methods", dice.some(1, 3, METHODS).join(", ")]),
  ...dice.maybe(40, ["headers", dice.chance(85) ? dice.some(1, 2, HEADERS).join(", ") : "*"]),
  ...dice.maybe(30, ["exposedHeaders", dice.some(1, 2, ["X-Total", "X-Page"]).join(", ")]),
  ...dice.maybe(20, ["credentials", "yes"], ["credentials", "no"]),
  ...dice.maybe(25, ["maxAge", "0"], ["maxAge", "60"]),
];

function crossOriginRequest(dice: Dice): Statement {
  const sender = (): string[] => {
    const known = dice.pick(ORIGINS);
    const near = nearbyOrigin(dice, known);
    return ["Origin", dice.unless(40, known, near, near, "https://evil.example", "{origin}", "{origin}/")];
  };
  const origin = [...dice.maybe(92, sender()), ...dice.maybe(4, sender())];
  const path = dice.chance(92) ? "/api/orders" : "/api/other";
  if (dice.chance(45)) return request(dice.pick([...METHODS, "OPTIONS"]), path, origin);
  return request("OPTIONS", path, [
    ...origin,
    ...dice.maybe(95, ["Access-Control-Request-Method", dice.pick(METHODS)]),
    ...dice
      .maybe(45, headerLines(dice, "Access-Control-Request-Headers", dice.some(1, 2, ["x-key", "X-Trace", "X-Secret"])))
      .flat(),
  ]);
}

/** Global and local configuration, preflights and real requests, and interceptors that refuse them. */
export function cors(dice: Dice): Statement[] {
  // Each has its own pattern, since which of two equally good matches decides a preflight is left to chance.
  const handlers = dice.some(1, 2, ["/api/orders", "/api/{kind}", "/api/**"]).flatMap((path, index) => {
    const methods = dice.chance(35) ? "" : `${dice.some(1, 3, METHODS).join(" and ")} `;
    return [
      declare(
        `handler "handler-${index}" for ${methods}${path}`,
        dice.maybe(60, 'returns the body "[orders]"', 'throws "Trouble"'),
      ),
      ...dice.maybe(60, step("Given", `"handler-${index}" allows cross-origin requests with:`, policy(dice))),
    ];
  });
  return [
    ...dice.maybe(10, setting("dispatchOptionsRequest", "off")),
    ...handlers,
    ...dice
      .some(0, 2, ["/api/**", "/api/orders", "/shop/**"])
      .map((path) => step("Given", `cross-origin requests to ${path} are allowed with:`, policy(dice))),
    ...dice.maybe(45, declare('interceptor "auth"', dice.maybe(40, "refuses requests with status 401"))),
    ...dice.times(2, 4, () => crossOriginRequest(dice)),
  ];
}

import type { Dice } from "../dice";
import { declare, request, type Statement, setting, step } from "../statements";

const ORIGINS = ["https://shop.example", "https://admin.example"];
const METHODS = ["GET", "POST", "PUT", "HEAD"];
const HEADERS = ["X-Key", "x-trace", "Content-Type"];

const policy = (dice: Dice): string[][] => [
  ...dice.maybe(75, ["origins", dice.chance(85) ? dice.some(1, 2, ORIGINS).join(", ") : "*"]),
  ...dice.maybe(50, ["methods", dice.some(1, 3, METHODS).join(", ")]),
  ...dice.maybe(40, ["headers", dice.chance(85) ? dice.some(1, 2, HEADERS).join(", ") : "*"]),
  ...dice.maybe(30, ["exposedHeaders", dice.some(1, 2, ["X-Total", "X-Page"]).join(", ")]),
  ...dice.maybe(20, ["credentials", "yes"], ["credentials", "no"]),
  ...dice.maybe(25, ["maxAge", "0"], ["maxAge", "60"]),
];

function crossOriginRequest(dice: Dice): Statement {
  const origin = dice.maybe(
    92,
    ...[...ORIGINS, ...ORIGINS, "https://evil.example", "{origin}"].map((value) => ["Origin", value]),
  );
  const path = dice.chance(92) ? "/api/orders" : "/api/other";
  if (dice.chance(45)) return request(dice.pick([...METHODS, "OPTIONS"]), path, origin);
  return request("OPTIONS", path, [
    ...origin,
    ...dice.maybe(95, ["Access-Control-Request-Method", dice.pick(METHODS)]),
    ...dice.maybe(45, ["Access-Control-Request-Headers", dice.some(1, 2, ["x-key", "X-Trace", "X-Secret"]).join(", ")]),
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

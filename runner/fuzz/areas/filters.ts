import type { Dice } from "../dice";
import { declare, FORM, request, type Statement } from "../statements";

const KINDS = ["encoding", "form-content", "hidden-method", "forwarded-header", "ETag", "slash-trimming"];
/** No redirect: behind a proxy it would name the context path, which differs between the two sides. */
const ANSWERS = [
  'returns the body "[orders]"',
  'returns a 200 entity "[orders]" with Cache-Control "no-store"',
  `returns a 200 entity "[orders]" with ETag '"v1"'`,
  'returns a 404 entity "[none]"',
  "sends the error 409",
];

const proxyHeaders = (dice: Dice): string[][] => [
  dice.unless(
    25,
    ["X-Forwarded-Host", dice.pick(["shop.example", "shop.example:81", "shop.example, edge.example"])],
    ["Forwarded", `${dice.perhaps(50, "proto=https;")}host=shop.example`],
  ),
  ...dice.maybe(50, ["X-Forwarded-Proto", dice.pick(["https", "http", "https, http"])]),
  ...dice.maybe(30, ["X-Forwarded-Port", dice.pick(["80", "443", "8443"])]),
  ...dice.maybe(30, ["X-Forwarded-Prefix", dice.pick(["/store", "/store/", "/a,/b"])]),
];

function filteredRequest(dice: Dice): Statement {
  const method = dice.pick(["GET", "GET", "POST", "POST", "PUT", "PATCH", "DELETE"]);
  const wish = `_method=${dice.pick(["PUT", "delete", "PATCH", "GET", ""])}`;
  const charset = dice.perhaps(40, ";charset=UTF-8", ";charset=ISO-8859-1");
  const item = dice.pick(["tea", "green+tea", "", ...(charset ? ["th%C3%A9"] : [])]);
  const form = [
    ["Content-Type", FORM + charset],
    ["body", `item=${item}${dice.perhaps(30, `&${wish}`)}`],
  ];
  return request(method, `/orders${dice.perhaps(15, "/")}${dice.perhaps(30, "?item=rice", `?${wish}`)}`, [
    ...(method !== "GET" && dice.chance(75) ? form : []),
    ...(dice.chance(35) ? proxyHeaders(dice) : []),
    ...dice.maybe(15, ["If-None-Match", '"v1"'], ["If-None-Match", '"v2"']),
  ]);
}

/** Spring's own filters, in any order, and one that runs once for each request. */
export const filters = (dice: Dice): Statement[] => [
  ...dice
    .some(1, 3, KINDS)
    .map((kind) =>
      declare(`built-in ${kind} filter "${kind}"`, kind === "encoding" ? dice.maybe(40, "is forced") : []),
    ),
  ...dice.maybe(
    25,
    declare('filter "audit"', ["is once per request", ...dice.maybe(40, 'asks for the dispatches "error"')]),
  ),
  declare('handler "orders" for /orders', [
    ...dice.some(1, 3, ["notes the method", 'notes the parameter "item"', 'notes the header "X-Forwarded-Host"']),
    dice.pick(ANSWERS),
  ]),
  ...dice.times(2, 4, () => filteredRequest(dice)),
];

import type { Dice } from "../dice";
import { declare, inCallback, quoteAll, request, type Statement, takesArguments } from "../statements";

const VIEWS = ["list", "detail"];
const NOTES = ['notes the model attribute "id"', 'notes the model attribute "shop"'];

function resolvers(dice: Dice): Statement[] {
  const order = (): string[] => dice.maybe(70, `has the order ${dice.between(1, 3)}`);
  const named = dice
    .some(1, 2, ["first", "second"])
    .map((name) =>
      declare(`view resolver "${name}"`, [
        `knows ${quoteAll(dice.some(1, 2, VIEWS))}`,
        ...order(),
        ...dice.maybe(30, "notes the view's locale"),
      ]),
    );
  return [
    ...named,
    ...dice.maybe(40, declare('resource view resolver "pages"', ['has the prefix "/pages/"', ...order()])),
  ];
}

function result(dice: Dice): string {
  const view = `returns the view "${dice.pick(VIEWS)}"`;
  return dice.unless(
    65,
    view,
    `${view} with status 201`,
    `${view} with the model "id=model"`,
    `returns the view object "${dice.pick(VIEWS)}"`,
    'returns the view "forward:/pages/other"',
    'returns the model "shop=returned"',
    "returns a receipt",
    "returns nothing",
  );
}

/** Views that are found by several resolvers or by default, and the model that reaches them from all its sources. */
export function views(dice: Dice): Statement[] {
  const view = (name: string): Statement =>
    declare(`view "${name}"`, [
      ...dice.maybe(40, 'has the static attributes "id=static, shop=static"'),
      ...NOTES,
      `writes "[${name}]"`,
    ]);
  const postHandle = dice.pick([
    "notes the view name",
    "clears the view",
    'sets the model attribute "shop" to "late"',
    'returns the view "detail"',
  ]);
  return [
    ...VIEWS.map(view),
    ...resolvers(dice),
    declare('handler "page" for /pages/**', [
      "notes the path",
      'notes the attribute "id"',
      'notes the attribute "shop"',
    ]),
    declare('handler "show" for /{id}', [
      ...dice.maybe(30, 'sets the model attribute "shop" to "own"'),
      ...dice.maybe(8, "commits the response"),
      result(dice),
    ]),
    ...dice.maybe(50, takesArguments("show", [["id", "path", "", "", ""]])),
    ...dice.maybe(25, declare('model method "shops"', ['supplies "shop" as "supplied"'])),
    ...dice.maybe(
      15,
      declare('view-name translator "viewNameTranslator"', [
        dice.pick(['has the suffix "-page"', 'returns the view "list"']),
      ]),
    ),
    ...dice
      .maybe(40, [
        declare('interceptor "layout"', ["does not apply to /pages/**"]),
        inCallback("postHandle", "layout", [postHandle]),
      ])
      .flat(),
    ...dice.times(1, 2, () => request("GET", dice.pick(["/list", "/detail.html", "/7"]), [["Accept-Language", "de"]])),
  ];
}

import type { Dice } from "../dice";
import { acceptLanguage } from "../grammars/headers";
import { declare, request, type Statement, setting } from "../statements";

const ACTIONS = ["one", "two", "three"];

function action(dice: Dice, name: string, changesLocale: boolean): Statement {
  const inWizard = dice.chance(50);
  const changes = [
    `sets the ${dice.pick(["session", "context's session"])} attribute "cart" to "${name}"`,
    `sets the model attribute "cart" to "${name}"`,
    dice.pick(['removes the session attribute "cart"', "invalidates the session", "marks the session complete"]),
    ...(changesLocale ? [`changes the locale to "${dice.pick(["fr", "pt-BR"])}"`] : []),
  ];
  return declare(`handler "${name}" for /${name}`, [
    ...(inWizard ? ['belongs to "Wizard"'] : []),
    'notes the session attribute "cart"',
    'notes the model attribute "cart"',
    ...dice.some(0, 2, changes),
    ...dice.maybe(50, "notes the locale"),
    dice.unless(12, 'returns the view "plain"', 'throws "Trouble"'),
  ]);
}

/** Two clients with their cookies, handlers that start, change and end sessions, and the locale of each request. */
export function sessions(dice: Dice): Statement[] {
  const keepsLocale = dice.chance(30);
  const names = dice.some(2, 3, ACTIONS);
  const visit = (): Statement =>
    request("GET", `/${dice.pick(names)}`, [["Accept-Language", acceptLanguage(dice)]], dice.perhaps(15, "Bob"));
  return [
    declare('controller "Wizard"', dice.maybe(80, 'keeps "cart" in the session')),
    declare('view "plain"', ['writes "[plain]"']),
    ...(keepsLocale ? [declare('locale resolver "localeResolver"', ['has the locale "it"'])] : []),
    ...names.map((name) => action(dice, name, keepsLocale)),
    ...dice.maybe(15, declare('model method "empty-cart"', ['belongs to "Wizard"', 'supplies "cart" as "empty"'])),
    ...dice.maybe(
      20,
      setting("requireSession", "on"),
      setting("synchronizeOnSession", "on"),
      setting("cacheSecondsForSessionAttributeHandlers", "30"),
    ),
    ...dice.maybe(12, declare('filter "sign-in"', ['sets the session attribute "user" to "Ann"'])),
    ...dice.times(3, 4, visit),
  ];
}

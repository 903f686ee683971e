import type { Dice } from "../dice";
import { declare, quoteAll, request, type Statement, setting, step } from "../statements";

const ERRORS = ["Missing", "Deleted", "Failed", "Trouble"];
const CONTROLLERS = ["Api", "Site"];

function advice(dice: Dice, name: string, order: number): Statement[] {
  const answer = `answer${name}`;
  return [
    declare(`advice "${name}"`, [
      `has the order ${order}`,
      ...dice.maybe(70, `advises only ${quoteAll(dice.some(1, 2, CONTROLLERS))}`),
    ]),
    declare(`exception handler "${answer}"`, [
      `belongs to "${name}"`,
      `catches ${quoteAll(dice.unless(25, dice.some(1, 2, ERRORS), ["any"]))}`,
      dice.unless(20, `returns a 422 entity "[${answer}]"`, `throws "${dice.pick(ERRORS)}"`),
    ]),
  ];
}

const errorPage = (): Statement[] => [
  declare('plain servlet "page" for /failure', ["notes the reason for the status", 'writes "[sorry]"']),
  step("Given", "an error page at /failure"),
];

/** Errors that carry a status and a reason, themselves or by a relative, and advice for some controllers only. */
export function errors(dice: Dice): Statement[] {
  const throws = (): string => `throws "${dice.pick(ERRORS)}"`;
  const status = dice.pick([400, 403, 404, 404, 409, 410, 429, 500, 503]);
  const hasPage = dice.chance(25);
  // What the framework refuses has a reason in its own words, which the page would note.
  const method = (): string => (hasPage ? "GET" : dice.unless(20, "GET", "HEAD", "DELETE"));
  return [
    ...dice.maybe(70, setting("jsonConverter", "on")),
    ...dice.maybe(35, setting("problemDetails", "on")),
    ...dice.maybe(50, setting("errorsShowMessage", "on")),
    declare('error "Missing"', [`carries the status ${status} with the reason "[no such order]"`]),
    declare('error "Deleted"', ['is a kind of "Missing"']),
    declare('error "Failed"', [`is caused by "${dice.pick(["Missing", "Deleted", "Trouble"])}"`]),
    ...CONTROLLERS.flatMap((name) => [
      declare(`controller "${name}"`),
      declare(`handler "in${name}" for GET /${name.toLowerCase()}`, [`belongs to "${name}"`, throws()]),
    ]),
    ...dice.some(0, 2, ["First", "Second"]).flatMap((name, order) => advice(dice, name, order)),
    ...dice.maybe(20, declare('guard "auth"', dice.maybe(50, throws()))),
    ...(hasPage ? errorPage() : []),
    ...dice.times(2, 4, () =>
      request(
        method(),
        `/${dice.pick(CONTROLLERS).toLowerCase()}`,
        dice.maybe(25, ["Accept", dice.pick(["application/json", "application/problem+json", "text/html"])]),
      ),
    ),
  ];
}

import type { Dice } from "../dice";
import { declare, quoteAll, request, type Statement, setting, step } from "../statements";

const CAUSES = ["Missing", "Deleted", "Trouble"];
const ERRORS = [...CAUSES, "Failed"];
const CONTROLLERS = ["Api", "Site"];

/** Of several types, none matches through a cause: it is left open which error the handler would be given. */
const caught = (dice: Dice): string[] => dice.unless(45, [dice.pick(ERRORS)], ["any"], ["Failed", dice.pick(CAUSES)]);

function advice(dice: Dice, name: string, order: number): Statement[] {
  const answer = `answer${name}`;
  return [
    declare(`advice "${name}"`, [
      `has the order ${order}`,
      ...dice.maybe(70, `advises only ${quoteAll(dice.some(1, 2, CONTROLLERS))}`),
    ]),
    declare(`exception handler "${answer}"`, [
      `belongs to "${name}"`,
      `catches ${quoteAll(caught(dice))}`,
      dice.unless(20, `returns a 422 entity "[${answer}]"`, `throws "${dice.pick(ERRORS)}"`),
    ]),
  ];
}

/** Only for the status that is carried: any other has a reason in the words of the framework or the container. */
const errorPage = (status: number): Statement[] => [
  declare('plain servlet "page" for GET /failure', ["notes the reason for the status", 'writes "[sorry]"']),
  step("Given", `an error page at /failure for status ${status}`),
];

/** Errors that carry a status and a reason, themselves or by a relative, and advice for some controllers only. */
export function errors(dice: Dice): Statement[] {
  const throws = (): string => `throws "${dice.pick(ERRORS)}"`;
  const status = dice.pick([400, 403, 404, 404, 409, 410, 429, 500, 503]);
  const hasPage = status !== 500 && dice.chance(25);
  const method = (): string => (hasPage ? "GET" : dice.unless(20, "GET", "HEAD", "DELETE"));
  return [
    ...dice.maybe(70, setting("jsonConverter", "on")),
    ...dice.maybe(35, setting("problemDetails", "on")),
    ...dice.maybe(50, setting("errorsShowMessage", "on")),
    declare('error "Missing"', [`carries the status ${status} with the reason "[no such order]"`]),
    declare('error "Deleted"', ['is a kind of "Missing"']),
    declare('error "Failed"', [`is caused by "${dice.pick(CAUSES)}"`]),
    ...CONTROLLERS.flatMap((name) => [
      declare(`controller "${name}"`),
      declare(`handler "in${name}" for GET /${name.toLowerCase()}`, [`belongs to "${name}"`, throws()]),
    ]),
    ...dice.some(0, 2, ["First", "Second"]).flatMap((name, order) => advice(dice, name, order)),
    ...dice.maybe(20, declare('guard "auth"', dice.maybe(50, throws()))),
    ...(hasPage ? errorPage(status) : []),
    ...dice.times(2, 4, () =>
      request(
        method(),
        `/${dice.pick(CONTROLLERS).toLowerCase()}`,
        dice.maybe(25, ["Accept", dice.pick(["application/json", "application/problem+json", "text/html"])]),
      ),
    ),
  ];
}

import type { Dice } from "../dice";
import { TASK } from "../expectations";
import { declare, inCallback, request, type Statement, setting, step } from "../statements";

// No case can loop: /page may dispatch to /part or /leaf, /part to /leaf, and nothing else dispatches at all.

const ERRORS = ["Trouble", "Declined", "Expired", "Missing", "Wrapped", "Broken", "Fatal", "Refused", "Sorry"];
const ERROR_TYPES = [
  declare('error "Expired"', ['is a kind of "Declined"']),
  declare('error "Missing"', ["declares the status 404"]),
  declare('error "Wrapped"', ['is caused by "Missing"']),
  declare('error "Broken"', ["is an I/O error"]),
  declare('error "Fatal"', ["is a fatal error"]),
  declare('error "Refused"', ["is a servlet error"]),
  declare('error "Sorry"', ['has the view "plain"']),
];

const thrown = (dice: Dice): string => `throws "${dice.pick(ERRORS)}"`;

/** What any component may do to the request and the response. */
const effects = (dice: Dice, name: string, most: number): string[] =>
  dice.some(0, most, [
    `writes "[${name}]"`,
    `sets the status ${dice.pick([201, 202, 409])}`,
    `sets the header "X-Mark" to "${name}"`,
    `sets the attribute "mark" to "${name}"`,
    'notes the attribute "mark"',
    dice.pick(['removes the attribute "mark"', "notes whether the response is committed", "commits the response"]),
  ]);

const written = (dice: Dice, name: string): string =>
  dice.pick([
    `returns the body "[${name}]"`,
    `returns a ${dice.pick([200, 201, 410])} entity "[${name}]"`,
    'returns the view "plain"',
    `returns the view "plain" with status ${dice.pick([201, 422])}`,
    `returns the view "plain" with the model "mark=${name}"`,
  ]);

const ending = (dice: Dice, name: string): string[] =>
  dice.chance(25)
    ? [thrown(dice)]
    : dice.maybe(
        85,
        ...dice.times(4, 4, () => written(dice, name)),
        dice.pick(["sends the error 403", "sends a redirect to /leaf", 'returns the view "redirect:/leaf"']),
      );

/** What becomes of output after a complete body is up to the container. */
const isNoOutput = (clause: string): boolean => !clause.startsWith("writes");

interface Surroundings {
  kind?: "interceptor" | "async-aware interceptor";
  /** What becomes of output or an error after a forward has closed the response is up to the container. */
  forwards?: boolean;
}

function interceptors(
  dice: Dice,
  handlers: Statement[],
  { kind = "interceptor", forwards }: Surroundings,
): Statement[] {
  // What becomes of an error after a complete body is up to the container.
  const completes = handlers.some(({ clauses }) => clauses.some((clause) => /the body|entity/.test(clause)));
  return dice.some(0, 3, ["log", "auth", "audit"]).flatMap((name) => {
    const only = dice.maybe(20, "applies to /page", "does not apply to /page");
    const after = (callback: string, ...endings: string[]): Statement[] =>
      dice.maybe(
        forwards ? 0 : 30,
        inCallback(callback, name, [...effects(dice, name, 1).filter(isNoOutput), ...dice.maybe(45, ...endings)]),
      );
    return [
      declare(`${dice.pick([kind, kind, "interceptor"])} "${name}"`, [
        ...only,
        ...effects(dice, name, dice.chance(30) ? 1 : 0),
        ...dice.maybe(14, "refuses requests", "refuses requests with status 401", thrown(dice)),
      ]),
      ...after(
        "postHandle",
        "notes the view name",
        'returns the view "plain"',
        ...(completes ? [] : [thrown(dice), thrown(dice)]),
      ),
      ...after("afterCompletion", thrown(dice)),
    ];
  });
}

function errorHandling(dice: Dice, { kind }: Surroundings): Statement[] {
  const handlers = dice
    .some(1, 3, [...ERRORS, "any"])
    .map((caught, index) =>
      declare(`exception handler "catch-${index}"`, [
        `catches "${caught}"`,
        ...dice.maybe(30, 'belongs to "Pages"'),
        ...effects(dice, "catch", 1),
        ...dice.maybe(85, written(dice, "catch"), written(dice, "catch"), written(dice, "catch"), thrown(dice)),
      ]),
    );
  const resolvers = dice.some(1, 3, ["first", "second", "handlers", "statuses", "standard"]).map((name, order) => {
    const builtIn = { handlers: "exception-handler", statuses: "declared-status", standard: "standard-error" }[name];
    const script = [
      ...effects(dice, name, 1),
      ...dice.maybe(60, "returns an empty answer", 'returns the view "plain"', thrown(dice)),
    ];
    return declare(`${builtIn ?? "exception"} resolver "${name}"`, [
      `has the order ${order}`,
      ...(builtIn ? [] : script),
    ]);
  });
  const errorPage = [
    declare('handler "oops" for /oops', ['notes the error attribute "status"', 'writes "[oops]"']),
    step("Given", "an error page at /oops"),
  ];
  return [
    ...(dice.chance(45) ? handlers : []),
    ...(dice.chance(25) ? resolvers : []),

    // After async work, how often an error page that fails is tried is up to the container.
    ...(kind !== "async-aware interceptor" && dice.chance(25) ? errorPage : []),
  ];
}

/** An application with whatever may stand around its handlers, and one request to it. */
function around(dice: Dice, handlers: Statement[], surroundings: Surroundings = {}): Statement[] {
  const filter = declare('filter "outer"', [
    ...dice.maybe(40, 'filters the dispatches "request", "include", "forward", "async" and "error"'),
    ...dice.maybe(15, 'sets the header "X-Mark" to "outer"', "refuses requests with status 403", thrown(dice)),
  ]);
  return [
    ...ERROR_TYPES,
    declare('controller "Pages"'),
    declare('view "plain"', ['notes the model attribute "mark"', 'writes "[plain]"', ...dice.maybe(10, thrown(dice))]),
    ...dice.maybe(10, declare('aspect "timing"', ['belongs to "Pages"', ...dice.maybe(25, thrown(dice))])),
    ...handlers,
    ...interceptors(dice, handlers, surroundings),
    ...errorHandling(dice, surroundings),
    ...dice.maybe(25, filter),
    ...dice.maybe(20, declare('listener "events"', ['notes the event\'s "status"'])),
    ...dice.maybe(8, setting("cacheSeconds", "60"), setting("cleanupAfterInclude", "off")),
    // Not HEAD: whether its flush commits the response is up to the container.
    request(dice.pick(["GET", "GET", "GET", "GET", "POST", "PATCH"]), "/page", [["Accept-Language", "de"]]),
  ];
}

const page = (clauses: string[]): Statement => declare('handler "page" for /page', ['belongs to "Pages"', ...clauses]);

/** Chains that refuse or throw anywhere, with resolvers and views. */
export const chain = (dice: Dice): Statement[] =>
  around(dice, [
    page([
      ...dice.maybe(8, "declares the status 202", 'declares the status 410 with the reason "Gone"'),
      ...effects(dice, "page", 2),
      ...(dice.chance(90)
        ? ending(dice, "page")
        : [dice.pick(["returns nothing", "returns a number", 'returns the view object "plain"'])]),
    ]),
  ]);

/** Includes and forwards, two deep. A forward is the last thing that happens to a response. */
export function nesting(dice: Dice): Statement[] {
  const last = (name: string): string[] => [...effects(dice, name, 2), ...(dice.chance(60) ? ending(dice, name) : [])];
  const including = (name: string, targets: string[]): string[] => [
    ...effects(dice, name, 1),
    ...dice.times(1, 2, () => `includes ${dice.pick(targets)}`),
    ...effects(dice, name, 2),
    ...(dice.chance(30) ? ending(dice, name) : []),
  ];
  const forwarding = (name: string, target: string): string[] => [
    ...effects(dice, name, 1),
    dice.chance(65) ? `forwards to ${target}` : `returns the view "forward:${target}"`,
    ...dice.maybe(40, 'notes the attribute "mark"'),
  ];
  const forwards = dice.chance(45);
  const part = dice.pick([
    last("part"),
    including("part", ["/leaf"]),
    forwards ? forwarding("part", "/leaf") : ['returns the view "forward:/leaf"'],
  ]);
  const handlers = [
    declare('handler "leaf" for /leaf', last("leaf")),
    declare('handler "part" for /part', part),
    page(forwards ? forwarding("page", "/part") : including("page", ["/part", "/part", "/leaf"])),
  ];
  return around(dice, handlers, { forwards });
}

/** Tasks and deferred results, started by the handler or behind a forward. */
export function asyncWork(dice: Dice): Statement[] {
  const result = dice.chance(30) ? `the error "${dice.pick(ERRORS)}"` : written(dice, "result").replace("returns ", "");
  const task = dice.chance(50);
  const work = task
    ? declare(`task "${TASK}"`, [
        result.startsWith("the error") ? result.replace("the error", "throws") : `returns ${result}`,
      ])
    : declare('deferred result "later"');
  const start = [
    ...effects(dice, "start", 1),
    ...(task
      ? [`returns the task "${TASK}"`]
      : [`completes "later" with ${result}`, 'returns the deferred result "later"']),
  ];
  const forwards = dice.chance(20);
  const handlers = forwards ? [declare('handler "part" for /part', start), page(["forwards to /part"])] : [page(start)];
  return around(dice, [work, ...handlers], { kind: "async-aware interceptor", forwards });
}

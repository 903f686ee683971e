import type { Dice } from "../dice";
import { TASK } from "../expectations";
import { declare, inCallback, request, type Statement, setting, step } from "../statements";

const result = (dice: Dice, name: string): string =>
  dice.pick([`the body "[${name}]"`, `a 202 entity "[${name}]"`, 'the view "plain"', 'the error "Trouble"']);

const asAction = (outcome: string): string => `returns ${outcome}`.replace("returns the error", "throws");

/** The timeout is the work's own or the default, and there may be a result to fall back on. */
function timed(dice: Dice, what: string, milliseconds: number, script: string[] = []): Statement[] {
  const fallback = dice.maybe(30, `falls back on ${result(dice, "fallback")}`);
  return dice.chance(60)
    ? [declare(what, [`times out after ${milliseconds} ms`, ...fallback, ...script])]
    : [setting("asyncTimeout", `${milliseconds}`), declare(what, [...fallback, ...script])];
}

function deferredResult(dice: Dice): Statement[] {
  const watchers = dice
    .some(0, 2, ["outer", "inner"])
    .flatMap((name) => [
      declare(`async interceptor "${name}"`),
      ...dice.maybe(40, inCallback("handleTimeout", name, [asAction(result(dice, name))])),
      ...dice.maybe(
        15,
        inCallback(dice.pick(["beforeConcurrentHandling", "preProcess", "postProcess"]), name, ['throws "Trouble"']),
      ),
    ]);
  return [
    ...timed(dice, 'deferred result "later"', 1),
    ...(watchers.length > 0
      ? [declare('exception handler "rest"', ['catches "any"', 'returns a 503 entity "[rest]"'])]
      : []),
    ...watchers,
    declare('handler "page" for /page', ['returns the deferred result "later"']),
    declare('handler "late" for /late', [
      'completes "later" with the body "[late]"',
      "notes whether that was accepted",
    ]),
    request("GET", "/page"),
    ...dice.maybe(40, request("POST", "/late")),
  ];
}

/** A task has to have begun before its time is up, or it may never run. So its timeout is long, and it is rare. */
const slowTask = (dice: Dice): Statement[] => [
  ...timed(dice, `task "${TASK}"`, 300, ['waits for the signal "go"', 'returns the body "[late]"']),
  declare('handler "page" for /page', [`returns the task "${TASK}"`]),
  request("GET", "/page"),
  step("When", 'the signal "go" is given'),
];

/** Async work that does not end in time, with all that may answer for it. */
export const timeouts = (dice: Dice): Statement[] => [
  declare('view "plain"', ['writes "[plain]"']),
  ...dice.maybe(40, declare(`${dice.pick(["interceptor", "async-aware interceptor"])} "log"`)),
  ...dice.maybe(
    30,
    declare('exception handler "errors"', [
      `catches "${dice.pick(["async-timeout", "Trouble"])}"`,
      'returns a 504 entity "[errors]"',
    ]),
  ),
  ...dice.maybe(15, declare('filter "around"', ['filters the dispatches "request" and "async"'])),
  ...dice.unless(8, deferredResult, slowTask)(dice),
];

import type { Dice } from "../dice";
import { declare, request, type Statement } from "../statements";

/** Streams that end by themselves, well or with an error that an exception handler answers. */
export function streams(dice: Dice): Statement[] {
  const texts = dice.times(0, 3, () => `"[${dice.between(1, 9)}]"`);
  const fails = dice.chance(25);
  const before = dice.maybe(25, "sets the status 201", 'sets the header "X-Rows" to "2"');
  const byTask = [
    declare('task "export"', [...texts.map((text) => `writes ${text}`), ...(fails ? ['throws "Trouble"'] : [])]),
    declare('handler "watch" for /ticks', [...before, 'returns what "export" streams']),
  ];
  const byEmitter = [
    declare(`${dice.perhaps(50, "event ")}emitter "ticks"`),
    declare('handler "watch" for /ticks', [
      ...before,
      ...texts.map((text) => `has "ticks" emit ${text}`),
      `ends "ticks"${fails ? ' with the error "Trouble"' : ""}`,
      'returns the emitter "ticks"',
    ]),
  ];
  return [
    ...dice.maybe(fails ? 0 : 20, declare('built-in ETag filter "tags"')),
    ...dice.pick([byTask, byEmitter]),
    ...dice.maybe(40, declare('guard "auth"')),
    ...(fails ? [declare('exception handler "errors"', ['catches "Trouble"', "returns a 503 entity"])] : []),
    request(dice.unless(20, "GET", "POST"), "/ticks"),
  ];
}

import type { Dice } from "../dice";
import { FIELDS, multipart } from "../grammars/multipart";
import { declare, quote, request, type Statement, step, takesArguments } from "../statements";

const CAUGHT = ["bad-multipart", "upload-too-large", "missing-value"];

function upload(dice: Dice): Statement {
  if (dice.chance(8)) return request("POST", "/files?note=plain");
  const { type, lines } = multipart(dice);
  const target = `${dice.unless(15, "POST", "PUT")} /files${dice.perhaps(20, "?note=query")}`;
  return step(
    "When",
    `the client uploads with ${target} as ${quote(type)} the lines:`,
    lines.map((line) => [line]),
  );
}

function receiver(dice: Dice): Statement[] {
  const notes = ["notes whether it is multipart", 'notes the files "file"', 'notes the parameter "note"'];
  if (dice.chance(60)) return [declare('handler "take" for /files', dice.some(2, 3, notes))];
  const name = dice.pick(FIELDS);
  return [
    declare('handler "take" for /files', [`notes the argument "${name}"`]),
    takesArguments("take", [[name, "parameter", dice.pick(["", "list", "list"]), dice.perhaps(40, "yes"), ""]]),
  ];
}

/** Multipart bodies, whole or broken, for resolvers of every setting in the dispatcher or in a filter. */
export function uploads(dice: Dice): Statement[] {
  const resolver = declare('multipart resolver "multipartResolver"', [
    ...dice.maybe(15, "is strict"),
    ...dice.maybe(20, "is lazy"),
    ...dice.maybe(20, "limits files to 8 bytes", "limits files to 12 bytes"),
  ]);
  return [
    ...dice.maybe(92, resolver),
    ...receiver(dice),
    ...dice.maybe(12, declare('filter "early"', [dice.pick(["resolves uploads", 'notes the parameter "note"'])])),
    ...dice.maybe(25, declare('interceptor "log"')),
    ...dice.maybe(
      25,
      declare('exception handler "errors"', [`catches "${dice.pick(CAUGHT)}"`, 'returns a 422 entity "[errors]"']),
    ),
    ...dice.times(1, 3, () => upload(dice)),
  ];
}

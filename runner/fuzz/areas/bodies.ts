import { isAscii } from "node:buffer";
import { encode } from "iconv-lite";
import type { Dice } from "../dice";
import { anyJson, jsonList, jsonObject } from "../grammars/json";
import { sentType } from "../grammars/media-types";
import { anyText, asciiText, charset, fieldList, narrowCharset, percentEncoded, urlEncoded } from "../grammars/texts";
import { declare, FORM, request, type Statement, setting, takesArguments } from "../statements";

type Content = [type: string, bytes: Buffer];

const labelled = (dice: Dice, type: string, name: string): string =>
  `${type}${dice.pick([";", "; "])}charset=${dice.unless(10, name, `"${name}"`)}`;

/** With no charset it stays ASCII, since the default is the container's to choose. */
function text(dice: Dice): Content {
  const name = charset(dice);
  const type = dice.pick(["text/plain", "text/csv", "application/octet-stream"]);
  return dice.chance(70)
    ? [labelled(dice, type, name), encode(anyText(dice), name)]
    : [type, Buffer.from(asciiText(dice))];
}

function form(dice: Dice): Content {
  const [name] = dice.maybe(50, narrowCharset(dice));
  const field = (): string => `${dice.pick(["a", "b"])}=${urlEncoded(dice, (name ? anyText : asciiText)(dice), name)}`;
  return [name ? labelled(dice, FORM, name) : FORM, Buffer.from(fieldList(dice, dice.times(1, 3, field)))];
}

function json(dice: Dice, declared: string): Content {
  const value = dice.unless(25, declared === "list" ? jsonList : jsonObject, anyJson)(dice);
  const type = dice.unless(20, "application/json", "application/order+json");
  const name = charset(dice);
  return dice.chance(25) ? [labelled(dice, type, name), encode(value, name)] : [type, Buffer.from(value)];
}

function requestWithBody(dice: Dice, declared: string): Statement {
  const [type, bytes] = dice.unless(25, declared ? json : dice.pick([text, form]), json, text, form)(dice, declared);
  const canBeMislabelled = isAscii(bytes);
  return request(dice.unless(30, "POST", "PUT", "PATCH", "DELETE"), `/orders${dice.perhaps(20, "?a=1")}`, [
    ["Content-Type", dice.unless(canBeMislabelled ? 15 : 0, type, "", sentType(dice, "application/json"))],
    ...dice.maybe(15, ["Transfer-Encoding", "chunked"]),
    ...dice.maybe(90, ["body bytes", percentEncoded(bytes)]),
  ]);
}

/** Texts, forms and JSON in many charsets, read into an argument of some type, or read before that by a filter. */
export function bodies(dice: Dice): Statement[] {
  const type = dice.pick(["", "", "profile", "profile", "ticket", "map", "list"]);
  return [
    ...dice.maybe(type ? 92 : 30, setting("jsonConverter", "on")),
    declare('handler "take" for /orders', [
      ...dice.maybe(15, 'consumes "application/json"', 'consumes "text/*"'),
      'notes the argument "content"',
      ...dice.maybe(25, 'notes the parameter "a"'),
    ]),
    takesArguments("take", [["content", "body", type, dice.perhaps(35, "yes"), ""]]),
    ...dice.maybe(12, declare('filter "early"', [dice.pick(['notes the parameter "a"', "notes the request body"])])),
    ...dice.times(2, 4, () => requestWithBody(dice, type)),
  ];
}

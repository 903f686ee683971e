import type { Dice } from "../dice";
import { acceptHeader } from "../grammars/media-types";
import { fileName } from "../grammars/paths";
import { anyText, charset, latinText } from "../grammars/texts";
import { declare, quote, request, type Statement, setting } from "../statements";

type Field = [name: string, value: string];

const field = (dice: Dice): Field =>
  dice.pick<Field>([
    ["Vary", dice.pick(["Accept", "Origin", "accept, Cookie", "*"])],
    ["Set-Cookie", dice.pick(["theme=dark", "cart=full"])],
    ["Cache-Control", dice.pick(["no-store", "max-age=60"])],
    ["Content-Disposition", "attachment"],
    ["X-Mark", anyText(dice)],
  ]);

const setsHeader = ([name, value]: Field): string => `sets the header "${name}" to ${quote(value)}`;

const entity = (dice: Dice, text: string, [name, value]: Field): string =>
  `returns a ${dice.unless(40, 200, 201, 204, 205, 303, 304, 410)} entity "[${text}]" with ${name} ${quote(value)}`;

/** The result is ASCII, since the default charset of a text is each implementation's own. */
const withHeaders = (dice: Dice): string[] => [
  ...dice.times(0, 2, () => setsHeader(field(dice))),
  ...dice.maybe(20, 'sets the session attribute "user" to "Ann"'),
  'notes the session attribute "user"',
  dice.unless(40, entity(dice, "file", field(dice)), 'returns the body "[file]"', 'returns the data "name=Ann"'),
];

/** A result beyond ASCII, in a charset that the handler states in one of three ways. */
function withCharset(dice: Dice): string[] {
  const type = `${dice.pick(["text/plain", "text/csv", "application/json"])};charset=${charset(dice)}`;
  const text = anyText(dice);
  const result = dice.unless(30, `returns the body "[${text}]"`, `returns the data "name=${latinText(dice)}"`);
  return dice.pick([
    [`produces "${type}"`, result],
    [setsHeader(["Content-Type", type]), result],
    [entity(dice, text, ["Content-Type", type])],
  ]);
}

/** Bodies and entities, among headers that are set already, in stated charsets, and under names that look like files. */
export function responses(dice: Dice): Statement[] {
  const path = dice.unless(25, "/files/{name}", "/files/{name}.bat", "/files/{name}.html", "/files/**");
  const download = (): Statement =>
    request(
      dice.unless(20, "GET", "HEAD", "POST"),
      `/files/${fileName(dice)}`,
      dice.maybe(30, ["Accept", acceptHeader(dice)]),
    );
  return [
    ...dice.maybe(60, setting("jsonConverter", "on")),
    declare(`handler "file" for ${path}`, dice.pick([withHeaders, withCharset])(dice)),
    ...dice.maybe(40, declare(`${dice.pick(["filter", "guard"])} "early"`, [setsHeader(field(dice))])),
    ...dice.times(2, 4, download),
  ];
}

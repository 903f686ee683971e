import type { Dice } from "../dice";
import { cookieHeader, languageTag } from "../grammars/headers";
import { booleanText, integerText } from "../grammars/numbers";
import { anyText, asciiText, fieldList, percentEncoded, urlEncoded } from "../grammars/texts";
import { declare, FORM, request, type Statement, setting, takesArguments } from "../statements";

interface Argument {
  name: string;
  from: string;
  type: string;
}

const CAUGHT = ["type-mismatch", "illegal-argument", "missing-value", "missing-path-variable"];

/** Mostly what the type calls for. It is ASCII, which a header, a cookie and a form with no charset agree on. */
export function valueFor(dice: Dice, type: string): string {
  const locale = (): string => dice.unless(40, languageTag(dice), "de_CH", "en_us", "es_419");
  const fitting = { integer: integerText, boolean: booleanText, locale }[type] ?? asciiText;
  return dice.unless(20, fitting(dice), "", " ", asciiText(dice), integerText(dice));
}

function argument(dice: Dice, name: string): Argument {
  const from = dice.pick(["parameter", "parameter", "parameter", "path", "header", "cookie", "unmarked"]);
  const marked = from === "unmarked" ? [] : ["locale"];
  const type = dice.pick([
    "",
    "",
    "integer",
    "integer",
    "boolean",
    ...marked,
    ...(from === "parameter" ? ["list"] : []),
  ]);
  return { name, from, type };
}

function row(dice: Dice, { name, from, type }: Argument): string[] {
  const marked = from !== "unmarked";
  const fallback = marked && from !== "path" ? dice.perhaps(25, valueFor(dice, type).trim()) : "";
  return [name, from, type, marked ? dice.perhaps(45, "yes") : "", fallback];
}

function requestFor(dice: Dice, declared: Argument[]): Statement {
  const sentBy = (...sources: string[]): Argument[] =>
    declared.filter(({ from }) => sources.includes(from)).flatMap((one) => dice.unless(35, [one], [], [], [one, one]));
  const posted = dice.chance(25);
  const fields = (inQuery: boolean): string =>
    fieldList(
      dice,
      sentBy("parameter", "unmarked").map(({ name, type }) => {
        const value =
          inQuery && type === "" ? dice.unless(20, valueFor(dice, type), anyText(dice)) : valueFor(dice, type);
        return `${name}${dice.perhaps(10, "%5B%5D")}=${urlEncoded(dice, value)}`;
      }),
    );
  const escaped = (type = ""): string => percentEncoded(Buffer.from(valueFor(dice, type).replaceAll("/", "")));
  const cookies = sentBy("cookie").map(({ name, type }): [string, string] => [name, escaped(type)]);
  const query = posted && dice.chance(60) ? "" : fields(true);
  const id = escaped(declared.find(({ from }) => from === "path")?.type) || "7";
  return request(posted ? "POST" : "GET", `/orders/${id}${query && `?${query}`}`, [
    ...sentBy("header").map(({ name, type }) => [name, valueFor(dice, type).trim()]),
    ...(cookies.length > 0 ? [["Cookie", cookieHeader(dice, cookies)]] : []),
    ...(posted
      ? [
          ["Content-Type", FORM],
          ["body", fields(false)],
        ]
      : []),
  ]);
}

/** Values from every source, present, missing, repeated or malformed, for arguments of every simple type. */
export function handlerArguments(dice: Dice): Statement[] {
  const declared = dice.some(1, 2, ["id", "page"]).map((name) => argument(dice, name));
  return [
    declare(
      'handler "orders" for /orders/{id}',
      declared.map(({ name }) => `notes the argument "${name}"`),
    ),
    takesArguments(
      "orders",
      declared.map((one) => row(dice, one)),
    ),
    ...dice.maybe(4, setting("catchAllArguments", "off")),
    ...dice.maybe(6, declare('argument resolver "custom"', ['supplies "page" as "9"'])),
    ...dice.maybe(
      30,
      declare('exception resolver "errors"', ["sets the status 422", "returns an empty answer"]),
      declare('exception handler "errors"', [`catches "${dice.pick(CAUGHT)}"`, 'returns a 422 entity "[errors]"']),
    ),
    ...dice.times(2, 4, () => requestFor(dice, declared)),
  ];
}

import { DispatchError } from "../../container";
import type { Argument, Setup } from "../../contracts";
import { INVALID, PARSERS, type Parser } from "./parsers";

const parserFor = ({ type }: Argument, { settings }: Setup): Parser | undefined =>
  type === "date" && !settings.conversionService ? undefined : PARSERS.get(type);

/** Without a conversion service, an unknown constant counts as a type that nothing converts. */
const isConvertible = (declared: Argument, setup: Setup): boolean =>
  parserFor(declared, setup) !== undefined && (declared.type !== "enum" || setup.settings.conversionService === true);

/** A value that a parser refuses is the client's fault. Where there is no parser, it is the programmer's. */
export const mismatch = (declared: Argument, setup: Setup): DispatchError =>
  new DispatchError("type-mismatch", `The value of "${declared.name}" can't be converted to its declared type.`, {
    status: isConvertible(declared, setup) ? undefined : 500,
  });

/** Only a conversion service splits a value at its commas, and only if it came alone. */
function itemsOf(values: string[], { settings }: Setup): string[] {
  const [only, other] = values;
  if (!settings.conversionService || other !== undefined) return values;
  return only ? only.split(",").map((item) => item.trim()) : [];
}

/**
 * Unless they are for a list, several values are read as one, joined by commas; a conversion service takes the first
 * of them. An empty one is none, or a text.
 */
export function convert(values: string[], declared: Argument, setup: Setup): unknown {
  const { name, type = "text" } = declared;
  if (values.length === 0) return undefined;
  if (type === "text") return values.join();
  if (type === "list") return itemsOf(values, setup);
  if (type === "integers")
    return itemsOf(values, setup).map((item) => convert([item], { name, type: "integer" }, setup) ?? null);
  const parse = parserFor(declared, setup);
  const text = setup.settings.conversionService ? String(values[0]) : values.join();
  const value = parse ? parse(text, setup, declared) : INVALID;
  if (value === INVALID) throw mismatch(declared, setup);
  return value;
}

import { DispatchError } from "../../container";
import type { Argument, Binder, Setup, ValueConverter } from "../../contracts";
import { INVALID, PARSERS, type Parser } from "./parsers";

const parserFor = ({ type }: Argument, { settings }: Setup): Parser | undefined =>
  (type === "date" || type === "dateTime") && !settings.conversionService ? undefined : PARSERS.get(type);

/** Without a conversion service, an unknown constant counts as a type that nothing converts. */
const isConvertible = (declared: Argument, setup: Setup): boolean =>
  parserFor(declared, setup) !== undefined && (declared.type !== "enum" || setup.settings.conversionService === true);

const refusal = ({ name }: Argument, status?: number): DispatchError =>
  new DispatchError("type-mismatch", `The value of "${name}" can't be converted to its declared type.`, { status });

/** A value that a parser refuses is the client's fault. Where there is no parser, it is the programmer's. */
export const mismatch = (declared: Argument, setup: Setup): DispatchError =>
  refusal(declared, isConvertible(declared, setup) ? undefined : 500);

/** Only a conversion service splits a value at its commas, and only if it came alone. */
function itemsOf(values: string[], { settings }: Setup): string[] {
  const [only, other] = values;
  if (!settings.conversionService || other !== undefined) return values;
  return only ? only.split(",").map((item) => item.trim()) : [];
}

function attempted(converter: ValueConverter, text: string, declared: Argument): unknown {
  try {
    return converter.convert(text, declared) ?? undefined;
  } catch {
    return INVALID;
  }
}

function byBuiltIn(values: string[], declared: Argument, setup: Setup, binder?: Binder): unknown {
  const { name, type = "text" } = declared;
  if (type === "text") return values.join();
  if (type === "list") return itemsOf(values, setup);
  if (type === "integers")
    return itemsOf(values, setup).map((item) => convert([item], { name, type: "integer" }, setup, binder) ?? null);
  const parse = parserFor(declared, setup);
  const text = setup.settings.conversionService ? String(values[0]) : values.join();
  return parse ? parse(text, setup, declared) : INVALID;
}

/** The binder's converter stands alone. That of the settings has the built-in conversion behind it. */
function byOwn(values: string[], declared: Argument, setup: Setup, binder: Binder): { value: unknown } | undefined {
  const supporting = (converter: ValueConverter): boolean => converter.supports(declared);
  const local = binder.converters.findLast(supporting);
  if (local) return { value: values.join().trim() === "" ? undefined : attempted(local, values.join(), declared) };
  const global = setup.settings.valueConverters?.findLast(supporting);
  if (!global) return undefined;
  const value = attempted(global, String(values[0]), declared);
  return { value: value === INVALID ? byBuiltIn(values, declared, setup, binder) : value };
}

/**
 * Unless they are for a list, several values are read as one, joined by commas; a conversion service takes the first
 * of them. An empty one is none, or a text. Without a binder, the application's own converters are not asked.
 */
export function convert(values: string[], declared: Argument, setup: Setup, binder?: Binder): unknown {
  if (values.length === 0) return undefined;
  const own = binder && byOwn(values, declared, setup, binder);
  const value = own ? own.value : byBuiltIn(values, declared, setup, binder);
  if (value === INVALID) throw own ? refusal(declared) : mismatch(declared, setup);
  return value;
}

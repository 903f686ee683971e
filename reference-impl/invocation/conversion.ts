import { DispatchError } from "../container";
import type { SimpleType } from "../contracts";

const BOOLEANS = new Map([
  ...["true", "on", "yes", "1"].map((word) => [word, true] as const),
  ...["false", "off", "no", "0"].map((word) => [word, false] as const),
]);

function toInteger(text: string): number | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text) ?? [];
  const value = Number(digits) * (sign === "-" ? -1 : 1);
  return value === (value | 0) ? value : undefined;
}

/** Several values for one simple type are read as one, joined by commas. An empty number or boolean is none. */
export function convert(name: string, values: string[], type: SimpleType): unknown {
  if (type === "text") return values.join(",");
  const text = values.join(",").trim();
  if (text === "") return undefined;
  const value = type === "integer" ? toInteger(text) : BOOLEANS.get(text.toLowerCase());
  if (value === undefined)
    throw new DispatchError("type-mismatch", `The value of "${name}" is not of the type ${type}.`);
  return value;
}

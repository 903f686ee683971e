import type { Shape } from "../../routes/route";

/** The name of the fields and members that a probe adds. No service is likely to have one. */
export const STRANGER = "dispatch-tck";

const LONGEST_TEXT = 1000;

export const isIsoDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text);
export const isNumeric = ({ type }: Shape): boolean => type === "integer" || type === "number";

/** What a sample tells of a value that no document describes. */
export function shapeOfText(text: string): Shape {
  if (/^-?\d+$/.test(text)) return { type: "integer" };
  if (isIsoDate(text)) return { type: "string", format: "date" };
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return { type: "string", format: "uuid" };
  return { type: "string" };
}

/** What a text is converted to, or nothing if any text will do. */
export function targetOf({ type, format, choices }: Shape): string | undefined {
  if (type === "integer" || type === "number" || type === "boolean") return type;
  if (choices?.length) return "choice";
  return ["date", "date-time", "uuid"].find((known) => known === format);
}

/** The limits of Java's own types, which no constraint checks. */
const isLimitOfType = (limit: number): boolean => Math.abs(limit) >= 2 ** 31 - 1;

/** The nearest values beyond each limit of a shape. */
export function outOfRange(shape: Shape): (number | string)[] {
  const { type, minimum, maximum, minLength, maxLength } = shape;
  if (isNumeric(shape))
    return [
      ...(minimum === undefined || isLimitOfType(minimum) ? [] : [Math.ceil(minimum) - 1]),
      ...(maximum === undefined || isLimitOfType(maximum) ? [] : [Math.floor(maximum) + 1]),
    ];
  if (type !== "string" || targetOf(shape)) return [];
  const lengths = [(minLength ?? 0) - 1, (maxLength ?? LONGEST_TEXT) + 1];
  return lengths.filter((length) => length >= 0 && length <= LONGEST_TEXT).map((length) => "x".repeat(length));
}

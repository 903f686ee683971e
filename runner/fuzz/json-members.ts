import { parseExactly } from "../../protocol/exact-json";

/** The JSON object that a body is, with every digit of its integers. */
export function objectIn(body: string): object | undefined {
  try {
    return body.startsWith("{") ? Object(parseExactly(body, BigInt)) : undefined;
  } catch {
    return undefined;
  }
}

/** Each value that holds no other, under the dotted name that leads to it. */
export const leavesOf = (data: object, prefix = ""): [path: string, value: string][] =>
  Object.entries(data).flatMap(([name, value]): [string, string][] =>
    typeof value === "object" && value !== null ? leavesOf(value, `${prefix}${name}.`) : [[prefix + name, `${value}`]],
  );

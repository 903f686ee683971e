/** What each group of an expression captured. Where the text does not match, none did. */
export const captures = (expression: RegExp, text: string): (string | undefined)[] =>
  expression.exec(text)?.slice(1) ?? [];

/** What precedes the first separator, and what follows it. */
export function cut(text: string, separator: string): [string, string] {
  const [first, ...rest] = text.split(separator);
  return [String(first), rest.join(separator)];
}

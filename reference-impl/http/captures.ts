/** What each group of an expression captured. Where the text does not match, none did. */
export const captures = (expression: RegExp, text: string): (string | undefined)[] =>
  expression.exec(text)?.slice(1) ?? [];

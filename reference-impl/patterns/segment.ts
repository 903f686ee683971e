export type Variables = Map<string, string>;

/** A variable, whose regular expression may have braces of its own, or one of the two wildcards. */
const TOKEN = /(\{(?:[^{}]|\{[^{}]*\})*\}|[*?])/;

/** One segment of a pattern, which both syntaxes read alike. */
export interface Segment {
  text: string;
  /** Literal text, variables and wildcards, in order. */
  tokens: string[];
  names: string[];
  /** Adds what it captures to `variables`. */
  matches(value: string, variables: Variables): boolean;
}

export const isVariable = (token: string): boolean => /^\{.*\}$/s.test(token);

function sourceOf(token: string, index: number): string {
  if (token === "*") return ".*";
  if (token === "?") return ".";
  if (!isVariable(token)) return token.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return `(?<v${index}>${/:(.*)\}$/s.exec(token)?.[1] ?? ".*"})`;
}

/** Throws a SyntaxError for a bad regular expression. */
export function parseSegment(text: string): Segment {
  const tokens = text.split(TOKEN).filter(Boolean);
  const captures = tokens.flatMap((token, index) =>
    isVariable(token) ? [{ name: token.slice(1, -1).replace(/:.*/s, ""), index }] : [],
  );
  const names = captures.map(({ name }) => name);
  if (!TOKEN.test(text)) return { text, tokens, names, matches: (value) => value === text };

  const expression = new RegExp(`^${tokens.map(sourceOf).join("")}$`, "s");
  const matches = (value: string, variables: Variables): boolean => {
    const found = expression.exec(value);
    if (!found) return false;
    for (const { name, index } of captures) variables.set(name, String(found.groups?.[`v${index}`]));
    return true;
  };
  return { text, tokens, names, matches };
}

export type Variables = Map<string, string>;

/** A variable, whose regular expression may have braces of its own, or one of the two wildcards. */
const TOKEN = /(\{(?:\\.|[^\\{}]|\{[^{}]*\})*\}|[*?])/;

/** Adds what it captures to `variables`. */
type Matcher = (value: string, variables: Variables) => boolean;

/** One segment of a pattern, which both syntaxes read alike. */
export interface Segment {
  text: string;
  /** It matches its own text, and nothing else. */
  literal: boolean;
  /** Literal text, variables and wildcards, in order. */
  tokens: string[];
  names: string[];
  matches: Matcher;
}

export const isVariable = (token: string): boolean => token.startsWith("{") && token.endsWith("}");

const nameOf = (variable: string): string => variable.slice(1, -1).replace(/:.*/s, "");
const constraintOf = (token: string): string | undefined =>
  isVariable(token) ? /:(.*)\}/s.exec(token)?.[1] : undefined;

/** A star or a variable, with the text that follows it. There, `?` stands for any character. */
interface Gap {
  name?: string;
  after: string;
}

function standsAt(value: string, text: string, at: number): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text[index] !== "?" && text[index] !== value[at + index]) return false;
  }
  return true;
}

/**
 * Earlier gaps take as much as they can, so each text is put as far to the right as it fits. That never has to be
 * undone, where a regular expression would try every combination of gaps before it gave up.
 */
function byGaps(tokens: string[]): Matcher {
  const start: Gap = { after: "" };
  const backwards: Gap[] = [];
  for (const token of tokens) {
    if (token === "*" || isVariable(token))
      backwards.unshift({ name: token === "*" ? undefined : nameOf(token), after: "" });
    else (backwards[0] ?? start).after += token;
  }
  const gaps = [...backwards, start];

  return (value, variables) => {
    let end = value.length;
    let following: Gap | undefined;
    for (const gap of gaps) {
      const latest = end - gap.after.length;
      let at = gap === start ? 0 : latest;
      while (following && at > 0 && !standsAt(value, gap.after, at)) at--;
      if (at < 0 || at > latest || (!following && at !== latest) || !standsAt(value, gap.after, at)) return false;
      if (following?.name !== undefined) variables.set(following.name, value.slice(at + gap.after.length, end));
      [following, end] = [gap, at];
    }
    return true;
  };
}

function sourceOf(token: string, index: number): string {
  if (token === "*") return ".*";
  if (token === "?") return ".";
  if (!isVariable(token)) return token.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return `(?<v${index}>${constraintOf(token) ?? ".*"})`;
}

/**
 * `\p{L}` needs the Unicode mode. That mode is kept for such expressions, since it refuses much that is customary.
 * Two such customs, a needless escape and the hyphen in `[\w-.]`, are spelt by number for it.
 */
function compileExpression(source: string): RegExp {
  if (!/\\p/i.test(source)) return new RegExp(source, "s");
  const byNumber = source.replace(
    /\\[\W_]|(?<=\\[wds]|\\p\{\w+\})-/gi,
    (sign) => `\\u{${sign.charCodeAt(sign.length - 1).toString(16)}}`,
  );
  return new RegExp(byNumber, "su");
}

function byExpression(tokens: string[]): Matcher {
  const expression = compileExpression(`^${tokens.map(sourceOf).join("")}$`);
  return (value, variables) => {
    const groups = expression.exec(value)?.groups;
    if (!groups) return false;
    for (const [index, token] of tokens.entries()) {
      if (isVariable(token)) variables.set(nameOf(token), String(groups[`v${index}`]));
    }
    return true;
  };
}

/** Throws a SyntaxError for a bad regular expression. */
export function parseSegment(text: string): Segment {
  const tokens = text.split(TOKEN).filter(Boolean);
  const literal = !TOKEN.test(text);
  const isConstrained = tokens.some((token) => constraintOf(token) !== undefined);
  const matches: Matcher = literal ? (value) => value === text : (isConstrained ? byExpression : byGaps)(tokens);
  return { text, literal, tokens, names: tokens.filter(isVariable).map(nameOf), matches };
}

import { LIMITS } from "../../files/limits";

/** A part of a path pattern that stands for other text. */
export interface Hole {
  /** As it is written. */
  text: string;
  /** A wildcard has none. */
  name?: string;
  regex?: string;
  /** It takes any number of segments. */
  takesRest: boolean;
}

/** Where the brace at `start` closes. A regex may have braces of its own, and escaped ones. */
function closingBrace(pattern: string, start: number): number | undefined {
  for (let [index, depth] = [start, 0]; index < pattern.length; index++) {
    if (pattern[index] === "\\") index++;
    else if (pattern[index] === "{") depth++;
    else if (pattern[index] === "}" && --depth === 0) return index;
  }
  return undefined;
}

/** Splits a pattern of Spring's, or a template of OpenAPI's, into its literal texts and its holes. */
export function piecesOf(pattern: string): (string | Hole)[] {
  const pieces: (string | Hole)[] = [];
  const tokens = /\*+|\?|\{|[^*?{]+/y;
  for (let token = tokens.exec(pattern); token; token = tokens.exec(pattern)) {
    const [text] = token;
    const end = text === "{" ? closingBrace(pattern, token.index) : undefined;
    if (end === undefined) {
      pieces.push(/^[*?]/.test(text) ? { text, takesRest: text.length > 1 } : text);
      continue;
    }
    tokens.lastIndex = end + 1;
    const whole = pattern.slice(token.index, end + 1);
    const [, star, name, regex] = /^\{(\*?)([^:]*)(?::(.*))?\}$/s.exec(whole) ?? [];
    pieces.push({ text: whole, name: name?.replace(/[{}]/g, "") || undefined, regex, takesRest: star === "*" });
  }
  return pieces;
}

/** The pattern with something else in the place of each hole. */
export function fill(pattern: string, filling: (hole: Hole, index: number) => string): string {
  let index = 0;
  return piecesOf(pattern)
    .map((piece) => (typeof piece === "string" ? piece : filling(piece, index++)))
    .join("");
}

/** Alike for patterns that differ only in how their holes are written. */
export const outlineOf = (pattern: string): string => fill(pattern, () => "{}");

/** Without regexes, which are hard to read in a report. */
export const shortened = (pattern: string): string =>
  fill(pattern, ({ name, regex, text }) => (regex === undefined ? text : `{${name ?? ""}}`));

/** Whether it is a path that stays below the service's URL when it is appended to it. */
export const isLocalPath = (pattern: string): boolean =>
  pattern.length <= LIMITS.pathCharacters &&
  /^\/(?![/\\])/.test(pattern) &&
  !/\p{Cc}|[/\\](\.|%2e){2}($|[/\\;?])/iu.test(pattern);

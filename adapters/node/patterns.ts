/** How a framework spells the pieces of a path pattern. */
export interface PatternSyntax {
  /** `{name}` or `{name:regex}`; also `*`, under a made-up name. */
  variable(name: string, regex?: string): string;
  /** `/{*name}`, with its slash; also `/**`, under a made-up name. */
  rest?(name: string): string;
  /** Escapes the text between those. */
  literal?(text: string): string;
}

const PIECE = /\/\*\*$|\/\{\*(\w+)\}$|\{(\w+)(?::((?:[^{}]|\{[^{}]*\})*))?\}|\*/g;
const MADE_UP = "_";

/** A pattern of the definition, in a framework's own syntax. */
export function rewritePattern(pattern: string, { variable, rest, literal = (text) => text }: PatternSyntax): string {
  let rewritten = "";
  let end = 0;
  for (const { 0: piece, 1: restName, 2: name, 3: regex, index } of pattern.matchAll(PIECE)) {
    const spell = piece.startsWith("/") ? rest : variable;
    if (!spell) throw new Error(`${pattern} needs a syntax with "rest". Add it, or drop the capability.`);
    rewritten += literal(pattern.slice(end, index)) + spell(restName ?? name ?? `${MADE_UP}${index}`, regex);
    end = index + piece.length;
  }
  return rewritten + literal(pattern.slice(end));
}

/** The framework's path variables, without those that `rewritePattern` made up. */
export const namedVariables = (variables: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(variables).filter(([name]) => !name.startsWith(MADE_UP) && name !== "*"));

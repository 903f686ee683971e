import { SetupError } from "../errors";
import type { Behaviour } from "../profiles";
import { antSyntax } from "./ant";
import { parsedSyntax } from "./parsed";
import type { Pattern, Syntax } from "./syntax";

export const syntaxFor = (behaviour: Behaviour, parsed = behaviour.parsesPathPatterns): Syntax =>
  parsed ? parsedSyntax(behaviour) : antSyntax;

/** Parses a pattern of the component `owner`, which a refusal names. */
export function parsePattern(syntax: Syntax, text: string, owner: string): Pattern {
  try {
    return syntax.parse(text.replace(/^(?=[^/])/, "/"));
  } catch (error) {
    throw new SetupError(
      "malformed-pattern",
      `The pattern ${text} of "${owner}" is malformed: ${(error as Error).message}.`,
      [owner],
    );
  }
}

/** A test for an interceptor's or a CORS mapping's patterns. One that can't be parsed is read as an Ant pattern. */
export function matchesAny(syntax: Syntax, texts: string[]): (path: string) => boolean {
  const patterns = texts.map((text) => {
    try {
      return syntax.parse(text);
    } catch {
      return antSyntax.parse(text);
    }
  });
  return (path) => patterns.some((pattern) => pattern.match(path));
}

export type { Variables } from "./segment";
export type { Pattern, Syntax } from "./syntax";

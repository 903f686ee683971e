import { SetupError } from "../errors";
import type { Behaviour } from "../profiles";
import { antSyntax } from "./ant";
import { parsedSyntax } from "./parsed";
import type { Pattern, Syntax } from "./syntax";

export const syntaxFor = (behaviour: Behaviour, parsed = behaviour.parsesPathPatterns): Syntax =>
  (parsed ? parsedSyntax : antSyntax)(behaviour);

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
export function matchesAny(syntax: Syntax, behaviour: Behaviour, texts: string[]): (path: string) => boolean {
  const testIn = ({ parse, read }: Syntax, text: string) => {
    const pattern = parse(text);
    return (path: string) => pattern.match(read(path));
  };
  const tests = texts.map((text) => {
    try {
      return testIn(syntax, text);
    } catch {
      return testIn(antSyntax(behaviour), text);
    }
  });
  return (path) => tests.some((test) => test(path));
}

export { indexByPatterns } from "./pattern-index";
export type { Variables } from "./segment";
export type { Path, Pattern, Syntax } from "./syntax";

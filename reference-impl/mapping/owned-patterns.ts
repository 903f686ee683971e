import { SetupError } from "../contracts";
import type { Pattern, Syntax } from "../patterns";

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

import type { Variables } from "./segment";

export interface Pattern {
  text: string;
  /** It matches one path only, which is its text. */
  literal: boolean;
  /** Why a request for which it is chosen has to fail, if it does. */
  flaw?: string;
  /** `path` is not decoded. */
  match(path: string): Variables | undefined;
}

export interface Syntax {
  /** Throws a SyntaxError for a malformed pattern. */
  parse(text: string): Pattern;
  /** Negative if the first is the more specific. Both come from this syntax, and match `path`. */
  compare(one: Pattern, other: Pattern, path: string): number;
  /** The pattern as it matches a path that has one more slash at its end. */
  withTrailingSlash(pattern: Pattern): Pattern;
  /** The order of one handler's own patterns, which decides between those that are equally specific. */
  arrange(texts: string[]): string[];
  /** The path as it is compared with the text of literal patterns. */
  literalKey(path: string): string;
}

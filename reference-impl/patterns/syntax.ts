import type { Segment, Variables } from "./segment";

export interface PatternSwitches {
  /** Patterns are parsed path patterns unless a mapping says otherwise; if not, Ant patterns. */
  parsesPathPatterns: boolean;
  allowsLeadingCatchAll: boolean;
  matchesTrailingSlash: boolean;
  /** What `Syntax.joinsWithinPrefix` is for parsed patterns. */
  joinsParsedWithinPrefix: boolean;
}

/** A request's path, as one syntax reads it. */
export interface Path {
  /** What the text of a literal pattern is compared with. */
  key: string;
  /** Decoded. */
  segments: string[];
}

export interface Pattern {
  text: string;
  /** It matches one path only, which is its text. */
  literal: boolean;
  /** The segments whose place in a path is fixed: those before any catch-all. */
  anchored: Segment[];
  /** Why a request for which it is chosen has to fail, if it does. */
  flaw?: string;
  match(path: Path): Variables | undefined;
}

export interface Syntax {
  /** Throws a SyntaxError for a malformed pattern. */
  parse(text: string): Pattern;
  /** `charset` is the request's, which only Ant patterns go by. */
  read(path: string, charset?: string): Path;
  /** Negative if the first is the more specific. Both come from this syntax, and match `path`. */
  compare(one: Pattern, other: Pattern, path: Path): number;
  /** The order of one handler's own patterns, which decides between those that are equally specific. */
  arrange(texts: string[]): string[];
  /** A prefix's final `/**` gives way to the handler's path, and a prefix for files keeps handlers to its folder. */
  joinsWithinPrefix?: boolean;
  /** A request for the dispatcher's prefix alone is looked up by that prefix, and not by the empty path. */
  looksUpBarePrefix?: boolean;
  keepsMatrixParameters?: boolean;
  /** What a handler method tries where its pattern does not match. */
  secondChoice?(pattern: Pattern): Pattern | undefined;
}

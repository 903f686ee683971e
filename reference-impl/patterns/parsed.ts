import { decode, withoutMatrixParameters } from "../http/paths";
import { isVariable, parseSegment, type Segment, type Variables } from "./segment";
import type { Path, Pattern, PatternSwitches, Syntax } from "./syntax";

/** Any slash but one that a variable's regular expression escapes. */
const SEPARATOR = /(?<!\{[^/]*:.*\\)\//;
const CATCH_ALL = /^(?:\*\*|\{\*(.*)\})$/s;
const VARIABLE_NAME = /^(?:[\p{L}_$][\p{L}\p{N}_$-]*)?$/u;
/** One wildcard makes a pattern less specific than any likely number of variables. */
const WILDCARD_WEIGHT = 100;

interface ParsedPattern extends Pattern {
  hasCatchAll: boolean;
  looseness: number;
  /** Counted so that the length of a variable's name makes no difference. */
  length: number;
}

function validate(segments: Segment[], restName = ""): void {
  const names = segments.flatMap((segment) => segment.names);
  const tokens = segments.flatMap((segment) => segment.tokens);
  const problems = {
    "its braces do not pair up": tokens.some((token) => !isVariable(token) && /[{}]/.test(token)),
    "a variable's name is malformed": ![...names, restName].every((name) => VARIABLE_NAME.test(name)),
    "a variable occurs twice": new Set(names).size < names.length,
    "a variable's regular expression is empty": tokens.some((token) => isVariable(token) && /^[^:]*:\}$/.test(token)),
    "it has a catch-all where none may be": segments.some(({ text }) => CATCH_ALL.test(text)),
  };
  const problem = Object.entries(problems).find(([, found]) => found);
  if (problem) throw new SyntaxError(problem[0]);
}

function lengthOf({ text, tokens, names }: Segment): number {
  return tokens.length === 1 && names.length === 1 ? 1 : text.length - names.join("").length - names.length;
}

function loosenessOf({ tokens, names }: Segment): number {
  // A star after a dot is taken to stand for an extension, and is not held against the pattern.
  const wildcards = tokens.filter((token, index) => token === "*" && !tokens[index - 1]?.endsWith(".")).length;
  return names.length + wildcards * WILDCARD_WEIGHT;
}

/** An empty segment is matched by an empty one, or at the very end by wildcards alone. */
function matchAll(segments: Segment[], values: string[], variables: Variables, atEnd: boolean): boolean {
  return segments.every((segment, index) => {
    const value = values[index] as string;
    const mayBeEmpty = segment.text === "" || (atEnd && index === segments.length - 1 && segment.names.length === 0);
    return (value !== "" || mayBeEmpty) && segment.matches(value, variables);
  });
}

function parse(text: string, { allowsLeadingCatchAll, matchesTrailingSlash }: PatternSwitches): ParsedPattern {
  const parts = text.split(SEPARATOR).slice(1);
  const trailing = CATCH_ALL.exec(String(parts.at(-1)));
  const leading = !trailing && allowsLeadingCatchAll ? CATCH_ALL.exec(String(parts[0])) : null;
  const hasCatchAll = Boolean(trailing ?? leading);
  const restName = (trailing ?? leading)?.[1];
  const segments = parts.slice(leading ? 1 : 0, trailing ? -1 : undefined).map(parseSegment);
  validate(segments, restName);

  const matchExactly = (values: string[]): Variables | undefined => {
    const spare = values.length - segments.length;
    if (spare < 0 || (spare > 0 && !hasCatchAll)) return undefined;
    const variables: Variables = new Map();
    if (restName) {
      const rest = leading ? values.slice(0, spare) : values.slice(segments.length);
      variables.set(restName, rest.map((value) => `/${value}`).join(""));
    }
    return matchAll(segments, leading ? values.slice(spare) : values, variables, !trailing) ? variables : undefined;
  };
  const forgivesSlash = matchesTrailingSlash && !text.endsWith("/");
  const match = ({ segments: values }: Path): Variables | undefined =>
    matchExactly(values) ?? (forgivesSlash && values.at(-1) === "" ? matchExactly(values.slice(0, -1)) : undefined);

  const looseness = segments.reduce((sum, segment) => sum + loosenessOf(segment), 0);
  const length = segments.reduce((sum, segment) => sum + 1 + lengthOf(segment), 0);
  return {
    text,
    literal: !/[*?{]/.test(text),
    anchored: leading ? [] : segments,
    match,
    hasCatchAll,
    looseness,
    length,
  };
}

function compare(one: ParsedPattern, other: ParsedPattern): number {
  const longerFirst = other.length - one.length;
  return (
    Number(one.hasCatchAll) - Number(other.hasCatchAll) ||
    (one.hasCatchAll ? longerFirst : 0) ||
    one.looseness - other.looseness ||
    longerFirst
  );
}

/** Every request passes here, and `split` takes several times as long. */
function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (let slash = path.indexOf("/"); slash >= 0; ) {
    const start = slash + 1;
    slash = path.indexOf("/", start);
    segments.push(decode(slash < 0 ? path.slice(start) : path.slice(start, slash)));
  }
  return segments;
}

function read(path: string): Path {
  const key = withoutMatrixParameters(path);
  return { key, segments: segmentsOf(key) };
}

/** Spring's PathPattern: the path is split first and decoded after, and a catch-all stands only at an end. */
export const parsedSyntax = (switches: PatternSwitches): Syntax => ({
  parse: (text) => parse(text, switches),
  read,
  compare,
  arrange: (texts) => texts.toSorted(),
  keepsMatrixParameters: true,
  joinsWithinPrefix: switches.joinsParsedWithinPrefix,
});

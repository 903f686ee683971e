export const PATTERN_CAPABILITIES = {
  "patterns.variable": "`{name}` as a whole segment.",
  "patterns.partialVariable": "`{name}` as part of a segment.",
  "patterns.regex": "`{name:regex}`.",
  "patterns.singleCharacter": "`?`.",
  "patterns.wildcard": "`*` as a whole segment.",
  "patterns.partialWildcard": "`*` as part of a segment.",
  "patterns.catchAll": "`/**` at the end.",
  "patterns.captureAll": "`/{*name}` at the end.",
  "patterns.innerCatchAll": "`/**` or `/{*name}` anywhere else.",
  "patterns.malformed": "Patterns with unbalanced braces, which are handed to the framework as they are.",
} as const;
type PatternCapability = keyof typeof PATTERN_CAPABILITIES;

const VARIABLE = /\{(?:[^{}]|\{[^{}]*\})*\}/g;

function segmentCapabilities(segment: string, isLast: boolean): PatternCapability[] {
  if (segment === "**") return [isLast ? "patterns.catchAll" : "patterns.innerCatchAll"];
  if (/^\{\*[^{}]*\}$/.test(segment)) return [isLast ? "patterns.captureAll" : "patterns.innerCatchAll"];
  if (segment === "*") return ["patterns.wildcard"];

  const variables = segment.match(VARIABLE) ?? [];
  const rest = segment.replace(VARIABLE, "");
  const uses: [PatternCapability, boolean][] = [
    ["patterns.variable", variables[0] === segment],
    ["patterns.partialVariable", variables.length > 0 && variables[0] !== segment],
    ["patterns.regex", variables.some((variable) => variable.includes(":"))],
    ["patterns.singleCharacter", rest.includes("?")],
    ["patterns.partialWildcard", rest.includes("*")],
    ["patterns.malformed", /[{}]/.test(rest)],
  ];
  return uses.filter(([, used]) => used).map(([capability]) => capability);
}

/** The pieces of path-pattern syntax that a pattern uses. */
export function patternCapabilities(pattern: string): string[] {
  const segments = pattern.split("/");
  return segments.flatMap((segment, index) => segmentCapabilities(segment, index === segments.length - 1));
}

import { captures } from "./captures";

export interface MediaTypeSyntaxSwitches {
  /** A parameter that is repeated, or has no `=`, makes a media type malformed. */
  refusesSloppyParameters: boolean;
}

/** A media type as it was written, but for letter case and quoting. */
export interface MediaTypeParts {
  type: string;
  subtype: string;
  parameters: Map<string, string>;
}

const TOKEN = /[\w!#$%&'*+.^`|~-]+/.source;
const QUOTED = /"(?:\\.|[^"\\])*"/.source;
const ESSENCE = new RegExp(`^(${TOKEN})/(${TOKEN})$`);
const PARAMETER = new RegExp(String.raw`^(${TOKEN})\s*=\s*(${TOKEN}|${QUOTED})$`);

/** A separator inside quotes separates nothing, and a quote that is never closed runs to the end. */
function splitterAt(separator: string): (text?: string) => string[] {
  const piece = new RegExp(`(?:${QUOTED}?|[^${separator}])+`, "g");
  return (text) => (text?.match(piece) ?? []).map((found) => found.trim()).filter(Boolean);
}

export const splitMediaTypes = splitterAt(",");
const splitParameters = splitterAt(";");

const unquoted = (value: string): string => value.replace(/\\(.)|"/g, "$1");

/** Undefined if the text does not follow the grammar of RFC 9110, section 8.3.1, give or take some spaces. */
export function readMediaType(
  text: string,
  { refusesSloppyParameters }: MediaTypeSyntaxSwitches,
): MediaTypeParts | undefined {
  const essence = text.replace(/;.*/, "").trim();
  const written = splitParameters(text).slice(1);
  // Java's own HTTP client has long sent a lone star.
  const [type, subtype] = captures(ESSENCE, essence === "*" ? "*/*" : essence.toLowerCase());
  if (!type || !subtype) return undefined;

  const parameters = new Map<string, string>();
  for (const parameter of written.filter((candidate) => candidate.includes("="))) {
    const [name, value] = captures(PARAMETER, parameter);
    if (!name || !value) return undefined;
    parameters.set(name.toLowerCase(), unquoted(value));
  }
  return refusesSloppyParameters && parameters.size < written.length ? undefined : { type, subtype, parameters };
}

import { MIMEType } from "node:util";
import { isKnownCharset } from "./charsets";
import { type MediaTypeParts, type MediaTypeSyntaxSwitches, readMediaType, splitMediaTypes } from "./media-type-syntax";
import { remembering } from "./remembering";

/** Its parameters leave out `q`. */
export interface MediaType extends MediaTypeParts {
  quality: number;
}

export interface MediaTypeSwitches extends MediaTypeSyntaxSwitches {
  ranksQualityAboveSpecificity: boolean;
}

/** Ranking compares each pair, so a hostile header has to be cut short. */
const MAX_ACCEPTED_TYPES = 50;
const DECIMAL = /^[\d.e+-]+$/i;

/** Undefined if the text is not a media type or a media range, or names a charset that nobody knows. */
export function parseMediaType(text: string, switches: MediaTypeSwitches): MediaType | undefined {
  const parts = readMediaType(text, switches);
  if (!parts) return undefined;
  const { type, subtype, parameters } = parts;
  const weight = parameters.get("q") ?? "1";
  const quality = DECIMAL.test(weight) ? Number(weight) : Number.NaN;
  parameters.delete("q");
  const charset = parameters.get("charset");
  const valid = quality >= 0 && quality <= 1 && (type !== "*" || subtype === "*");
  return valid && (charset === undefined || isKnownCharset(charset)) ? { ...parts, quality } : undefined;
}

const range = (type: string, subtype: string): MediaType => ({ type, subtype, parameters: new Map(), quality: 1 });

export const ANY_TYPE = range("*", "*");
export const OCTET_STREAM = range("application", "octet-stream");
export const TEXT_TYPES = [range("text", "plain"), ANY_TYPE];
export const FORM_TYPE = range("application", "x-www-form-urlencoded");
export const PROBLEM_TYPE = range("application", "problem+json");
export const JSON_TYPES = [range("application", "json"), range("application", "*+json")];

export function formatMediaType({ type, subtype, parameters }: MediaType): string {
  if (parameters.size === 0) return `${type}/${subtype}`;
  const formatted = new MIMEType(`${type}/${subtype}`);
  for (const [name, value] of parameters) formatted.params.set(name, value);
  return formatted.toString();
}

const isRange = (subtype: string): boolean => subtype === "*" || subtype.startsWith("*+");

/** 0 for a concrete type, 1 for a range of subtypes, 2 for any type at all. */
export const vagueness = ({ type, subtype }: MediaType): number => Number(type === "*") + Number(isRange(subtype));

export const sameEssence = (one: MediaType, other: MediaType): boolean =>
  one.type === other.type && one.subtype === other.subtype;

export function includes(wide: MediaType, narrow: MediaType): boolean {
  if (wide.type === "*" || sameEssence(wide, narrow)) return true;
  return wide.type === narrow.type && isRange(wide.subtype) && narrow.subtype.endsWith(wide.subtype.slice(1));
}

/** `application/*+json` does not include `application/json`, yet either will do for the other. */
const standsFor = (wide: MediaType, narrow: MediaType): boolean =>
  includes(wide, narrow) || (wide.type === narrow.type && wide.subtype === `*+${narrow.subtype}`);

export const compatible = (one: MediaType, other: MediaType): boolean => standsFor(one, other) || standsFor(other, one);

/** Negative if `one` says more precisely what it wants. Unrelated types of equal vagueness tie. */
export function bySpecificity(one: MediaType, other: MediaType): number {
  return (
    vagueness(one) - vagueness(other) || (sameEssence(one, other) ? other.parameters.size - one.parameters.size : 0)
  );
}

const areRelated = (one: MediaType, other: MediaType): boolean =>
  one.type === other.type || one.type === "*" || other.type === "*";

export type TypeOrder = (one: MediaType, other: MediaType) => number;

/** The older order, in which a range of one family ties with a concrete type of another. */
const bySpecificityIfRelated: TypeOrder = (one, other) => (areRelated(one, other) ? bySpecificity(one, other) : 0);

export const specificityIn = ({ ranksQualityAboveSpecificity }: MediaTypeSwitches): TypeOrder =>
  ranksQualityAboveSpecificity ? bySpecificity : bySpecificityIfRelated;

const byNarrowness: TypeOrder = (one, other) =>
  (areRelated(one, other) ? vagueness(one) - vagueness(other) : 0) ||
  other.quality - one.quality ||
  bySpecificityIfRelated(one, other);

const byQuality = (one: MediaType, other: MediaType): number =>
  other.quality - one.quality || bySpecificity(one, other);

/** Best first. Ties keep their order. */
export const rank = (types: MediaType[], { ranksQualityAboveSpecificity }: MediaTypeSwitches): MediaType[] =>
  types.toSorted(ranksQualityAboveSpecificity ? byQuality : byNarrowness);

const parseAccept = remembering((switches: MediaTypeSwitches) =>
  remembering((header: string | undefined): MediaType[] | undefined => {
    const members = splitMediaTypes(header);
    const types = members.flatMap((member) => parseMediaType(member, switches) ?? []);
    if (types.length < members.length || types.length > MAX_ACCEPTED_TYPES) return undefined;
    return types.length > 0 ? rank(types, switches) : [ANY_TYPE];
  }),
);

/** What an Accept header asks for, best first; undefined if it is malformed. */
export const acceptedTypes = (header: string | undefined, switches: MediaTypeSwitches): MediaType[] | undefined =>
  parseAccept(switches)(header);

/** Whether a range in an Accept header includes a type such as `text/html`, at any weight. Undefined if it is malformed. */
export function takesType(accept: string | undefined, type: string, switches: MediaTypeSwitches): boolean | undefined {
  const wanted = parseMediaType(type, switches);
  const ranges = accept ? splitMediaTypes(accept).map((member) => parseMediaType(member, switches)) : [ANY_TYPE];
  if (ranges.includes(undefined)) return undefined;
  return ranges.some((range) => range && wanted && includes(range, wanted));
}

const parseContentType = remembering((switches: MediaTypeSwitches) =>
  remembering((header: string) => parseMediaType(header, switches)),
);

/** A request that states no type is a stream of bytes. */
export const contentTypeOf = (header: string | undefined, switches: MediaTypeSwitches): MediaType | undefined =>
  header ? parseContentType(switches)(header) : OCTET_STREAM;

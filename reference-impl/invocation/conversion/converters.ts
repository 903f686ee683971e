import {
  type Argument,
  type BodyConverter,
  type BodyKind,
  FileContent,
  misconfigured,
  Problem,
  type Setup,
} from "../../contracts";
import { ANY_TYPE, type MediaType, PROBLEM_TYPE, parseMediaType } from "../../http/media-type";
import { remembering } from "../../http/remembering";
import { BYTES, type Converter, FILES, FORMS, JSON_VALUES, textConverter } from "./built-in-converters";

/** The converters for one kind of value, in the order in which they are asked. */
export interface Offer {
  converters: Converter[];
  types: MediaType[];
  /** What to write where the client accepts none of the types. */
  regardless?: MediaType[];
}

function adapted({ mediaTypes, read, write }: BodyConverter, { behaviour }: Setup): Converter {
  const types = mediaTypes.map((text) => {
    const type = parseMediaType(text, behaviour);
    if (type) return type;
    throw misconfigured(`A converter takes "${text}", which is not a media type.`);
  });
  return {
    types,
    read: (content, _source, _argument, call) => read(content, call),
    write: async (value, _charset, call) => Buffer.from(await write(value, call)),
  };
}

type Kind = BodyKind | "problem" | "file";
type Use = "reading" | "writing";

function builtIn(kind: BodyKind, use: Use, { settings, behaviour }: Setup): Converter[] {
  const takesForms = use === "reading" && (kind === "multimap" || (kind === "data" && behaviour.readsFormsAsMaps));
  return [
    ...(kind === "bytes" ? [BYTES] : []),
    ...(kind === "text" ? [textConverter(settings.textCharset)] : []),
    ...(takesForms ? [FORMS] : []),
    ...(settings.jsonConverter ? [JSON_VALUES] : []),
  ];
}

function gather(kind: Kind, use: Use, setup: Setup): Offer {
  if (kind === "problem") {
    const { converters } = gather("other", use, setup);
    return { converters, types: converters.length > 0 ? [PROBLEM_TYPE] : [], regardless: [PROBLEM_TYPE] };
  }
  if (kind === "file") {
    if (!setup.settings.fileConverter) return { converters: [], types: [] };
    // In Spring the JSON converter offers its types for a file too, though it never gets to write one.
    return { converters: [FILES], types: [ANY_TYPE, ...gather("other", use, setup).types] };
  }
  const own = (last: boolean): Converter[] =>
    (setup.settings.converters ?? [])
      .filter((converter) => converter.converts === kind && Boolean(converter.last) === last)
      .map((converter) => adapted(converter, setup));
  const converters = [...own(false), ...builtIn(kind, use, setup), ...own(true)];
  return { converters, types: converters.flatMap(({ types }) => types) };
}

const offers = new WeakMap<Setup, Record<Use, (kind: Kind) => Offer>>();

function offersOf(setup: Setup): Record<Use, (kind: Kind) => Offer> {
  const forUse = (use: Use) => remembering((kind: Kind) => gather(kind, use, setup));
  const known = offers.get(setup) ?? { reading: forUse("reading"), writing: forUse("writing") };
  offers.set(setup, known);
  return known;
}

const KINDS = new Map<Argument["type"], BodyKind>([
  ["text", "text"],
  ["bytes", "bytes"],
  ["map", "data"],
  ["multimap", "multimap"],
]);

export const readersOf = ({ type = "text" }: Argument, setup: Setup): Offer =>
  offersOf(setup).reading(KINDS.get(type) ?? "other");

function kindOf(value: unknown): Kind {
  if (typeof value === "string") return "text";
  if (value instanceof Uint8Array) return "bytes";
  if (value instanceof FileContent) return "file";
  if (value instanceof Problem) return "problem";
  return value instanceof Map || value?.constructor === Object ? "data" : "other";
}

export const writersOf = (value: unknown, setup: Setup): Offer => offersOf(setup).writing(kindOf(value));

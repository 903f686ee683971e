import { DispatchError } from "../../container";
import type { Behaviour } from "../../contracts";
import {
  acceptedTypes,
  bySpecificity,
  compatible,
  formatMediaType,
  includes,
  JSON_TYPES,
  type MediaType,
  OCTET_STREAM,
  parseMediaType,
  rank,
  vagueness,
} from "../../http/media-type";
import { remembering } from "../../http/remembering";
import type { Converter } from "../conversion/built-in-converters";
import type { Offer } from "../conversion/converters";

/** What the two sides have said about the response's type. */
interface Terms {
  accept?: string;
  /** The Content-Type that the response has already. */
  stated?: string;
  /** What the handler produces, if it says so. */
  declared: MediaType[];
}

export interface ContentType {
  header: string;
  /** The header for a text that is not all ASCII, where it differs. */
  beyondAscii?: string;
  /** Nobody has asked for more than a stream of bytes, so the content may say what it is. */
  isOpen?: boolean;
  /** UTF-8 if there is none. */
  charset?: string;
  converter: Converter;
}

export const notAcceptable = (alternatives: MediaType[]): DispatchError =>
  new DispatchError("not-acceptable", "The client accepts no type that this can be written in.", {
    alternatives: alternatives.map(formatMediaType),
  });

/** The best concrete type that both sides can agree on. */
function negotiate(
  { types: writable, regardless = [] }: Offer,
  behaviour: Behaviour,
  { accept, declared }: Terms,
): MediaType | undefined {
  const accepted = acceptedTypes(accept, behaviour);
  if (!accepted) return undefined;
  const producible = declared.length > 0 ? declared : writable;
  const meeting = (wishes: MediaType[]): MediaType[] =>
    wishes.flatMap((wish) =>
      producible
        .filter((offer) => compatible(wish, offer))
        .map((offer) => (bySpecificity(offer, wish) < 0 ? { ...offer, quality: wish.quality } : wish)),
    );
  const agreed = [accepted, regardless].map(meeting).find(({ length }) => length > 0) ?? [];
  const usable = rank(agreed, behaviour).find((type) => vagueness(type) === 0 || includes(type, OCTET_STREAM));
  if (usable) return vagueness(usable) > 0 ? OCTET_STREAM : usable;
  if (agreed.length === 0 || declared.length === 0) throw notAcceptable(producible);
  throw new DispatchError("unwritable-body", "The handler produces only a range of types. Name a concrete one.");
}

/** The type that the application has set, if it has. */
export function statedType(stated: string | undefined, behaviour: Behaviour): MediaType | undefined {
  if (!stated) return undefined;
  const type = parseMediaType(stated, behaviour);
  if (type) return type;
  throw new DispatchError("illegal-argument", `The response's Content-Type, "${stated}", is not a media type.`);
}

const isJson = (type: MediaType): boolean => JSON_TYPES.some((json) => includes(json, type));

/** The charset goes last. JSON needs none, since it is UTF-8 by definition. */
function labelled(type: MediaType, converter: Converter): ContentType {
  const parameters = new Map(type.parameters);
  const charset = parameters.get("charset") ?? (isJson(type) ? undefined : converter.charset);
  parameters.delete("charset");
  if (charset) parameters.set("charset", charset);
  return { header: formatMediaType({ ...type, parameters }), charset, converter };
}

function asStated(header: string, type: MediaType, converter: Converter): ContentType {
  const own = labelled(type, converter);
  if (type.parameters.has("charset")) return own;
  return { ...own, header, beyondAscii: type.type === "text" ? own.header : undefined };
}

const isAnyBytes = (type: MediaType): boolean => includes(type, OCTET_STREAM) && type.parameters.size === 0;

function writes({ types, writableCharsets }: Converter, type: MediaType): boolean {
  const charset = type.parameters.get("charset");
  if (charset && writableCharsets?.test(charset) === false) return false;
  return types.some((supported) => includes(supported, type));
}

function choose(offer: Offer, behaviour: Behaviour, terms: Terms): ContentType | undefined {
  const preset = statedType(terms.stated, behaviour);
  // A stated range is no answer to what the client accepts, but it stays on the response.
  const type = preset && vagueness(preset) === 0 ? preset : negotiate(offer, behaviour, terms);
  if (!type) return undefined;
  const converter = offer.converters.find((candidate) => writes(candidate, type));
  if (!converter && !preset && terms.declared.length === 0) throw notAcceptable(offer.types);
  if (!converter)
    throw new DispatchError("unwritable-body", `No converter writes this value as ${formatMediaType(type)}.`);
  if (preset) return asStated(String(terms.stated), preset, converter);
  // A client that takes a stream of bytes has no wish, so it gets the converter's own type.
  if (isAnyBytes(type)) return { ...labelled(converter.types[0] ?? type, converter), isOpen: true };
  return labelled(type, converter);
}

/** Most handlers say nothing about the type, and most clients send the same Accept. An offer has one behaviour. */
const choicesByAccept = new WeakMap<Offer, (accept: string | undefined) => ContentType | undefined>();

/** The Content-Type, and the converter that writes it; undefined if that hangs on a malformed Accept. */
export function chooseContentType(offer: Offer, behaviour: Behaviour, terms: Terms): ContentType | undefined {
  if (terms.stated || terms.declared.length > 0) return choose(offer, behaviour, terms);
  const chosen =
    choicesByAccept.get(offer) ?? remembering((accept) => choose(offer, behaviour, { accept, declared: [] }));
  choicesByAccept.set(offer, chosen);
  return chosen(terms.accept);
}

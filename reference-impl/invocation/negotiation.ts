import { DispatchError } from "../container";
import type { Behaviour } from "../contracts";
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
} from "../http/media-type";
import { remembering } from "../http/remembering";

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
  /** UTF-8 if there is none. */
  charset?: string;
}

export const notAcceptable = (alternatives: MediaType[]): DispatchError =>
  new DispatchError("not-acceptable", "The client accepts no type that this can be written in.", {
    alternatives: alternatives.map(formatMediaType),
  });

const isAnyBytes = (type: MediaType): boolean =>
  vagueness(type) > 0 || (includes(type, OCTET_STREAM) && type.parameters.size === 0);

/** The best concrete type that both sides can agree on. */
function negotiate(writable: MediaType[], behaviour: Behaviour, { accept, declared }: Terms): MediaType | undefined {
  const accepted = acceptedTypes(accept, behaviour);
  if (!accepted) return undefined;
  const producible = declared.length > 0 ? declared : writable;
  const agreed = accepted.flatMap((wish) =>
    producible
      .filter((offer) => compatible(wish, offer))
      .map((offer) => (bySpecificity(offer, wish) < 0 ? { ...offer, quality: wish.quality } : wish)),
  );
  const usable = rank(agreed, behaviour).find((type) => vagueness(type) === 0 || includes(type, OCTET_STREAM));
  // A client that takes a stream of bytes has no wish, so it gets the converter's own type.
  if (usable) return isAnyBytes(usable) ? (writable[0] ?? usable) : usable;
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
function labelled(type: MediaType): ContentType {
  const parameters = new Map(type.parameters);
  const charset = parameters.get("charset");
  parameters.delete("charset");
  if (charset || !isJson(type)) parameters.set("charset", charset ?? "UTF-8");
  return { header: formatMediaType({ ...type, parameters }), charset };
}

function asStated(header: string, type: MediaType): ContentType {
  if (type.parameters.has("charset")) return labelled(type);
  return { header, beyondAscii: type.type === "text" ? labelled(type).header : undefined };
}

function choose(writable: MediaType[], behaviour: Behaviour, terms: Terms): ContentType | undefined {
  const preset = statedType(terms.stated, behaviour);
  // A stated range is no answer to what the client accepts, but it stays on the response.
  const type = preset && vagueness(preset) === 0 ? preset : negotiate(writable, behaviour, terms);
  if (!type) return undefined;
  if (!writable.some((supported) => includes(supported, type)))
    throw new DispatchError("unwritable-body", `No converter writes this value as ${formatMediaType(type)}.`);
  return preset ? asStated(String(terms.stated), preset) : labelled(type);
}

/** Most handlers say nothing about the type, and most clients send the same Accept. */
const chooseByAccept = remembering((writable: MediaType[]) =>
  remembering((behaviour: Behaviour) =>
    remembering((accept: string | undefined) => choose(writable, behaviour, { accept, declared: [] })),
  ),
);

/** The Content-Type for a converter that can write these types; undefined if it hangs on a malformed Accept. */
export const chooseContentType = (
  writable: MediaType[],
  behaviour: Behaviour,
  terms: Terms,
): ContentType | undefined =>
  terms.stated || terms.declared.length > 0
    ? choose(writable, behaviour, terms)
    : chooseByAccept(writable)(behaviour)(terms.accept);

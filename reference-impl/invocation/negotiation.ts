import { DispatchError } from "../container";
import type { Behaviour } from "../contracts";
import {
  acceptedTypes,
  bySpecificity,
  compatible,
  formatMediaType,
  includes,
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

export const notAcceptable = (alternatives: MediaType[]): DispatchError =>
  new DispatchError("not-acceptable", "The client accepts no type that this can be written in.", {
    alternatives: alternatives.map(formatMediaType),
  });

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
  if (usable) return includes(usable, OCTET_STREAM) ? (writable[0] ?? usable) : usable;
  if (agreed.length === 0 || declared.length === 0) throw notAcceptable(producible);
  throw new DispatchError("unwritable-body", "The handler produces only a range of types. Name a concrete one.");
}

/** Text is always written in UTF-8, whatever was asked for. */
function inUtf8(type: MediaType): string {
  if (type.type !== "text") return formatMediaType(type);
  const parameters = new Map(type.parameters);
  parameters.delete("charset");
  return `${formatMediaType({ ...type, parameters })};charset=UTF-8`;
}

function choose(writable: MediaType[], behaviour: Behaviour, terms: Terms): string | undefined {
  const preset = terms.stated ? parseMediaType(terms.stated, behaviour) : undefined;
  const type = preset ?? negotiate(writable, behaviour, terms);
  if (!type) return undefined;
  if (writable.some((supported) => includes(supported, type))) return inUtf8(type);
  throw new DispatchError("unwritable-body", `No converter writes this value as ${formatMediaType(type)}.`);
}

/** Most handlers say nothing about the type, and most clients send the same Accept. */
const chooseByAccept = remembering((writable: MediaType[]) =>
  remembering((behaviour: Behaviour) =>
    remembering((accept: string | undefined) => choose(writable, behaviour, { accept, declared: [] })),
  ),
);

/** The Content-Type for a converter that can write these types; undefined if it hangs on a malformed Accept. */
export const chooseContentType = (writable: MediaType[], behaviour: Behaviour, terms: Terms): string | undefined =>
  terms.stated || terms.declared.length > 0
    ? choose(writable, behaviour, terms)
    : chooseByAccept(writable)(behaviour)(terms.accept);

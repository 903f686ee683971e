import { PRODUCIBLE_TYPES } from "../dispatcher/attributes";
import { DispatchError } from "../errors";
import {
  acceptedTypes,
  bySpecificity,
  compatible,
  contentTypeOf,
  formatMediaType,
  includes,
  JSON_TYPES,
  type MediaType,
  OCTET_STREAM,
  parseMediaType,
  rank,
  TEXT_TYPES,
  vagueness,
} from "../http/media-type";
import type { Argument } from "./declarations";
import type { Invocation } from "./invocation";

interface Converter {
  types: MediaType[];
  read(text: string): unknown;
  write(content: unknown): string;
}

const TEXT: Converter = { types: TEXT_TYPES, read: (text) => text, write: String };

const JSON_OBJECTS: Converter = {
  types: JSON_TYPES,
  write: (content) => JSON.stringify(content),
  read(text) {
    try {
      const parsed = JSON.parse(text);
      if (typeof parsed === "object" && !Array.isArray(parsed)) return parsed ?? undefined;
    } catch {}
    throw new DispatchError("unreadable-body", "The body is not a JSON object.");
  },
};

const NO_CONVERTER: Converter = { ...TEXT, types: [] };

function converterFor(isText: boolean, { setup }: Invocation): Converter {
  if (isText) return TEXT;
  return setup.settings.jsonConverter ? JSON_OBJECTS : NO_CONVERTER;
}

const METHODS_WITH_BODY = ["POST", "PUT", "PATCH"];

export async function readBody({ name, type = "text", optional }: Argument, call: Invocation): Promise<unknown> {
  const { request } = call;
  const converter = converterFor(type === "text", call);
  const stated = request.header("content-type");
  const contentType = contentTypeOf(stated);
  const text = (await request.body()).toString();

  const readable = contentType && converter.types.some((supported) => includes(supported, contentType));
  if (!contentType || (!readable && METHODS_WITH_BODY.includes(request.method) && (stated || text))) {
    const alternatives = converter.types.map(formatMediaType);
    throw new DispatchError("unsupported-media-type", `"${name}" can't be read from ${stated}.`, {
      alternatives,
      method: contentType && request.method,
    });
  }
  const content = readable && text ? converter.read(text) : undefined;
  if (content === undefined && !optional) throw new DispatchError("unreadable-body", `"${name}" needs a body.`);
  return content;
}

const notAcceptable = (alternatives: MediaType[]): DispatchError =>
  new DispatchError("not-acceptable", "The client accepts no type that this can be written in.", {
    alternatives: alternatives.map(formatMediaType),
  });

/** The best concrete type that both sides can agree on. */
function negotiate(accepted: MediaType[], converter: Converter, { request, setup }: Invocation): MediaType {
  const declared = PRODUCIBLE_TYPES.get(request) ?? [];
  const producible = declared.length > 0 ? declared : converter.types;
  const agreed: MediaType[] = [];
  for (const wish of accepted) {
    for (const offer of producible) {
      if (compatible(wish, offer))
        agreed.push(bySpecificity(offer, wish) < 0 ? { ...offer, quality: wish.quality } : wish);
    }
  }
  const usable = rank(agreed, setup.behaviour).find((type) => vagueness(type) === 0 || includes(type, OCTET_STREAM));
  // A client that takes a stream of bytes has no wish, so it gets the converter's own type.
  if (usable) return includes(usable, OCTET_STREAM) ? (converter.types[0] ?? usable) : usable;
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

/** Writes and commits. A content type that is already set is not negotiated. */
export function writeBody(content: unknown, call: Invocation): void {
  const { request, response, setup } = call;
  const converter = converterFor(typeof content === "string", call);
  const stated = response.header("content-type");
  const preset = stated ? parseMediaType(stated) : undefined;
  const accepted = acceptedTypes(request.header("accept"), setup.behaviour);
  const type = preset ?? (accepted && negotiate(accepted, converter, call));
  if (!type) {
    // Accept is malformed. An error's status matters more than its body.
    if (response.status >= 400) return;
    throw notAcceptable([]);
  }
  if (!converter.types.some((supported) => includes(supported, type))) {
    throw new DispatchError("unwritable-body", `No converter writes this value as ${formatMediaType(type)}.`);
  }

  const text = converter.write(content);
  response.setHeader("Content-Type", inUtf8(type));
  response.setHeader("Content-Length", String(Buffer.byteLength(text)));
  response.write(text);
  if (request.dispatchType !== "include" || setup.behaviour.flushesIncludedBodies) response.flush();
}

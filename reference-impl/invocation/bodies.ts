import { DispatchError } from "../container";
import { type Argument, type Invocation, PRODUCIBLE_TYPES } from "../contracts";
import { contentTypeOf, formatMediaType, includes, JSON_TYPES, type MediaType, TEXT_TYPES } from "../http/media-type";
import { chooseContentType, notAcceptable } from "./negotiation";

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

/** Writes and commits. A content type that is already set is not negotiated. */
export function writeBody(content: unknown, call: Invocation): void {
  const { request, response, setup } = call;
  const converter = converterFor(typeof content === "string", call);
  const contentType = chooseContentType(converter.types, setup.behaviour, {
    accept: request.header("accept"),
    stated: response.header("content-type"),
    declared: PRODUCIBLE_TYPES.get(request) ?? [],
  });
  if (!contentType) {
    // Accept is malformed. An error's status matters more than its body.
    if (response.status >= 400) return;
    throw notAcceptable([]);
  }

  const text = converter.write(content);
  response.setHeader("Content-Type", contentType);
  response.setHeader("Content-Length", String(Buffer.byteLength(text)));
  response.write(text);
  if (request.dispatchType !== "include" || setup.behaviour.flushesIncludedBodies) response.flush();
}

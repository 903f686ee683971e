import { DispatchError } from "../container";
import type { Argument, Invocation } from "../contracts";
import { contentTypeOf, formatMediaType, includes } from "../http/media-type";
import { converterFor } from "./converters";

const METHODS_WITH_BODY = ["POST", "PUT", "PATCH"];

export async function readBody({ name, type = "text", optional }: Argument, call: Invocation): Promise<unknown> {
  const { request } = call;
  const converter = converterFor(type === "text", call);
  const stated = request.header("content-type");
  const contentType = contentTypeOf(stated, call.setup.behaviour);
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

import { type Invocation, PRODUCIBLE_TYPES } from "../contracts";
import { converterFor } from "./converters";
import { chooseContentType, notAcceptable } from "./negotiation";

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

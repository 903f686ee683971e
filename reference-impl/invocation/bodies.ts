import { type Invocation, PRODUCIBLE_TYPES } from "../contracts";
import { encodeText } from "../http/charsets";
import { converterFor } from "./converters";
import { guardDownload } from "./download-guard";
import { type ContentType, chooseContentType, notAcceptable } from "./negotiation";

/** A stated type is not negotiated. Undefined if the body is to be left out. */
export function contentTypeFor(
  content: unknown,
  stated: string | undefined,
  call: Invocation,
): ContentType | undefined {
  const { request, response, setup } = call;
  const contentType = chooseContentType(converterFor(typeof content === "string", call).types, setup.behaviour, {
    accept: request.header("accept"),
    stated,
    declared: PRODUCIBLE_TYPES.get(request) ?? [],
  });
  // Without one, Accept is malformed. An error's status matters more than its body.
  if (!contentType && response.status < 400) throw notAcceptable([]);
  return contentType;
}

export function sendBody(content: unknown, { header, beyondAscii, charset }: ContentType, call: Invocation): void {
  const { request, response, setup } = call;
  const isText = typeof content === "string";
  const text = converterFor(isText, call).write(content);
  const bytes = encodeText(text, charset);
  guardDownload(call);
  response.setHeader("Content-Type", beyondAscii && bytes.length > text.length ? beyondAscii : header);
  // For HEAD a handler may state the length of a body that it doesn't make.
  const hasOwnLength = request.method === "HEAD" && response.header("content-length") !== undefined;
  if (isText && !hasOwnLength) response.setHeader("Content-Length", String(bytes.length));
  response.write(bytes);
  if (setup.behaviour.flushesIncludedBodies) response.flush();
}

export function writeBody(content: unknown, call: Invocation): void {
  const contentType = contentTypeFor(content, call.response.header("content-type"), call);
  if (contentType) sendBody(content, contentType, call);
}

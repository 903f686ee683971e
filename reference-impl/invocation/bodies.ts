import { type Awaitable, andThen } from "../container";
import { type Invocation, PRODUCIBLE_TYPES, wishesOf } from "../contracts";
import { isAscii } from "../http/charsets";
import { advised } from "./body-advice";
import { type ContentType, writersOf } from "./converters";
import { guardDownload } from "./download-guard";
import { chooseContentType, notAcceptable } from "./negotiation";

/** A stated type is not negotiated. Undefined if the body is to be left out. */
export function contentTypeFor(
  content: unknown,
  stated: string | undefined,
  call: Invocation,
): ContentType | undefined {
  const { request, response, setup } = call;
  const contentType = chooseContentType(writersOf(content, setup), setup.behaviour, {
    accept: wishesOf(request, setup.settings),
    stated,
    declared: PRODUCIBLE_TYPES.get(request) ?? [],
  });
  // Without one, Accept is malformed. An error's status matters more than its body.
  if (!contentType && response.status < 400) throw notAcceptable([]);
  return contentType;
}

function send(content: unknown, bytes: Buffer | string, { header, beyondAscii }: ContentType, call: Invocation): void {
  const { request, response, setup } = call;
  guardDownload(call);
  const isText = typeof content === "string";
  response.setHeader("Content-Type", beyondAscii && isText && !isAscii(content) ? beyondAscii : header);
  // For HEAD a handler may state the length of a body that it doesn't make.
  const hasOwnLength = request.method === "HEAD" && response.header("content-length") !== undefined;
  if ((isText || content === bytes) && !hasOwnLength) response.setHeader("Content-Length", String(bytes.length));
  response.write(bytes);
  if (setup.behaviour.flushesIncludedBodies) response.flush();
}

export const sendBody = (content: unknown, type: ContentType, call: Invocation): Awaitable<void> =>
  andThen(advised("beforeWrite", content, call), (value) =>
    andThen(type.converter.write(value, type.charset, call), (bytes) => send(value, bytes, type, call)),
  );

export function writeBody(content: unknown, call: Invocation): Awaitable<void> {
  const contentType =
    content === undefined ? undefined : contentTypeFor(content, call.response.header("content-type"), call);
  return contentType && sendBody(content, contentType, call);
}

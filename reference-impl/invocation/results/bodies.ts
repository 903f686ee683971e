import { DispatchError } from "../../container";
import { type Body, FileContent, type Invocation, PRODUCIBLE_TYPES, wishesOf } from "../../contracts";
import { advised } from "../conversion/body-advice";
import { writersOf } from "../conversion/converters";
import { guardDownload } from "./download-guard";
import { sendReturnedFile } from "./files";
import { type ContentType, chooseContentType, notAcceptable } from "./negotiation";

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

export async function sendBody(given: unknown, type: ContentType, call: Invocation): Promise<void> {
  const { request, response, setup } = call;
  const { header, beyondAscii, converter, charset } = type;
  const content = await advised("beforeWrite", given, call);
  if (converter.takes?.(content) === false)
    throw new DispatchError("illegal-state", "Body advice gave a value that the chosen converter can't write.");
  if (content instanceof FileContent) {
    guardDownload(call);
    return sendReturnedFile(content, type, call);
  }
  const bytes = await converter.write(content, charset, call);
  guardDownload(call);
  const isText = typeof content === "string";
  response.setHeader("Content-Type", beyondAscii && isText && /[^\0-\x7f]/.test(content) ? beyondAscii : header);
  // For HEAD a handler may state the length of a body that it doesn't make.
  const hasOwnLength = request.method === "HEAD" && response.header("content-length") !== undefined;
  if ((isText || content === bytes) && !hasOwnLength) response.setHeader("Content-Length", String(bytes.length));
  response.write(bytes);
  if (setup.behaviour.flushesIncludedBodies) response.flush();
}

export function writeBody({ content }: Body, call: Invocation): Promise<void> | undefined {
  call.handled = true;
  const type = content === undefined ? undefined : contentTypeFor(content, call.response.header("content-type"), call);
  return type && sendBody(content, type, call);
}

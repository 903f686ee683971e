import { stat } from "node:fs/promises";
import { DispatchError, sendFileContent, typeOfFile } from "../../container";
import type { FileContent, Invocation } from "../../contracts";
import { byteRanges } from "../../http/ranges";
import type { ContentType } from "./negotiation";

/** A weak ETag never matches, since it does not vouch for each byte. */
function hasSameVersion({ request, response }: Invocation): boolean {
  const known = request.header("if-range")?.trim();
  return known === undefined || known === response.header(known.startsWith('"') ? "etag" : "last-modified");
}

/** Only a file that would go out with 200 is cut. */
function rangeAsked(call: Invocation): string | undefined {
  const isCut = call.response.status === 200 && (!call.setup.behaviour.honoursIfRange || hasSameVersion(call));
  return isCut ? call.request.header("range") : undefined;
}

export async function sendReturnedFile({ path }: FileContent, type: ContentType, call: Invocation): Promise<void> {
  const { response } = call;
  const found = await stat(path);
  if (!found.isFile()) throw new DispatchError("unwritable-body", "The path that was returned is not that of a file.");
  response.setHeader("Accept-Ranges", "bytes");
  const asked = rangeAsked(call);
  const ranges = asked === undefined ? [] : byteRanges(asked, found.size);
  // As in Spring, the refusal has the whole file for its body.
  if (!ranges) {
    response.status = 416;
    response.setHeader("Content-Range", `bytes */${found.size}`);
  }
  await sendFileContent(
    { path, length: found.size },
    type.isOpen ? typeOfFile(path) : type.header,
    ranges ?? [],
    response,
  );
}

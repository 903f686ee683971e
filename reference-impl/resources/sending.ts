import { type Dispatch, sendFileContent, typeOfFile } from "../container";
import { byteRanges } from "../http/ranges";
import type { StaticFile } from "./files";

/** Sends a file whole, or the ranges of it that the client asks for. */
export async function sendFile(file: StaticFile, { request, response }: Dispatch): Promise<void> {
  response.setHeader("Accept-Ranges", "bytes");
  const asked = request.header("range");
  const ranges = asked === undefined ? [] : byteRanges(asked, file.length);
  if (!ranges) {
    response.setHeader("Content-Range", `bytes */${file.length}`);
    return response.sendError(416);
  }
  await sendFileContent(file, typeOfFile(file.name), ranges, response);
}

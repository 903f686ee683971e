import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { lookup } from "mime-types";
import type { Dispatch, Response } from "../container";
import { type ByteRange, byteRanges } from "../http/ranges";
import type { StaticFile } from "./files";

async function copy({ path }: StaticFile, response: Response, range?: ByteRange): Promise<void> {
  for await (const chunk of createReadStream(path, range)) {
    if (response.clientHasGone) return;
    response.write(chunk);
    await response.drained();
  }
}

const describe = ({ start, end }: ByteRange, { length }: StaticFile): string => `bytes ${start}-${end}/${length}`;

async function sendParts(file: StaticFile, type: string, ranges: ByteRange[], response: Response): Promise<void> {
  const boundary = randomUUID();
  response.setHeader("Content-Type", `multipart/byteranges; boundary=${boundary}`);
  for (const range of ranges) {
    response.write(`\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: ${describe(range, file)}\r\n\r\n`);
    await copy(file, response, range);
  }
  response.write(`\r\n--${boundary}--`);
}

/** Sends a file whole, or the ranges of it that the client asks for. */
export async function sendFile(file: StaticFile, { request, response }: Dispatch): Promise<void> {
  response.setHeader("Accept-Ranges", "bytes");
  const asked = request.header("range");
  const ranges = asked === undefined ? [] : byteRanges(asked, file.length);
  if (!ranges) {
    response.setHeader("Content-Range", `bytes */${file.length}`);
    return response.sendError(416);
  }
  const type = lookup(file.name) || "application/octet-stream";
  const [range, second] = ranges;
  if (range) response.status = 206;
  if (second) return sendParts(file, type, ranges, response);
  if (range) response.setHeader("Content-Range", describe(range, file));
  response.setHeader("Content-Type", type);
  response.setHeader("Content-Length", String(range ? range.end - range.start + 1 : file.length));
  await copy(file, response, range);
  response.flush();
}

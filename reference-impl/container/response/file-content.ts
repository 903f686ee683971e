import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { lookup } from "mime-types";
import type { ByteRange } from "../../http/ranges";
import type { Response } from "./response";

interface OnDisk {
  path: string;
  length: number;
}

export const typeOfFile = (name: string): string => lookup(name) || "application/octet-stream";

async function copy({ path }: OnDisk, response: Response, range?: ByteRange): Promise<void> {
  for await (const chunk of createReadStream(path, range)) {
    if (response.clientHasGone) return;
    response.write(chunk);
    await response.drained();
  }
}

const describe = ({ start, end }: ByteRange, { length }: OnDisk): string => `bytes ${start}-${end}/${length}`;

async function sendParts(file: OnDisk, type: string, ranges: ByteRange[], response: Response): Promise<void> {
  const boundary = randomUUID();
  response.setHeader("Content-Type", `multipart/byteranges; boundary=${boundary}`);
  for (const range of ranges) {
    response.write(`\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: ${describe(range, file)}\r\n\r\n`);
    await copy(file, response, range);
  }
  response.write(`\r\n--${boundary}--`);
}

/** Sends these ranges of a file, or with none all of it, at the client's pace. */
export async function sendFileContent(
  file: OnDisk,
  type: string,
  ranges: ByteRange[],
  response: Response,
): Promise<void> {
  const [range, second] = ranges;
  if (range) response.status = 206;
  if (second) return sendParts(file, type, ranges, response);
  if (range) response.setHeader("Content-Range", describe(range, file));
  response.setHeader("Content-Type", type);
  response.setHeader("Content-Length", String(range ? range.end - range.start + 1 : file.length));
  await copy(file, response, range);
  response.flush();
}

// The libraries for this hide a part's headers and shorten its file's name, and the specification speaks of both.
import { open } from "node:fs/promises";
import { join } from "node:path";
import { fieldNameOf, fileNameOf, namesFile, parameterOf, parsePartHead } from "../../http/part-headers";
import { Scanner, type Sink } from "../../http/scanner";
import type { Host } from "../host/host";
import { checkPartCount, meter, meterInMemory } from "../host/limits";
import type { PartLimits, Parts } from "./dispatch-state";

export interface MultipartBody extends PartLimits {
  contentType: string;
  chunks: AsyncIterator<Buffer>;
  /** Where the files go. */
  folder: string;
}

const HEAD_END = "\r\n\r\n";

/** Hands one stretch of the body to a sink. */
type Stretch = (sink?: Sink) => Promise<void>;

async function textOf(stretch: Stretch): Promise<string> {
  const pieces: Buffer[] = [];
  const count = meterInMemory();
  await stretch((bytes) => {
    count(bytes.length);
    pieces.push(bytes);
  });
  return Buffer.concat(pieces).toString();
}

async function save(stretch: Stretch, path: string): Promise<void> {
  const file = await open(path, "w");
  await stretch((bytes) => file.writeFile(bytes)).finally(() => file.close());
}

/** The parts end at the first boundary that no line break follows. Text before the first boundary is ignored. */
export async function parseMultipart(body: MultipartBody, { limits, switches }: Host): Promise<Parts> {
  const { contentType, chunks, folder, maxFileSize = Number.POSITIVE_INFINITY } = body;
  const boundary = parameterOf(contentType, "boundary");
  if (!boundary) throw new Error("Its content type names no boundary.");
  const scanner = new Scanner(chunks);
  const upTo =
    (marker: string, limit = Number.POSITIVE_INFINITY): Stretch =>
    async (sink) => {
      const count = meter(limit, "upload-too-large", "A part");
      const found = await scanner.passTo(marker, (bytes) => {
        count(bytes.length);
        return sink?.(bytes);
      });
      if (!found) throw new Error("It ends in the middle of a part.");
    };

  const fieldTypes = new Map<string, string | undefined>();
  const parts: Parts = { fields: new URLSearchParams(), fieldTypes, files: [] };
  if (!(await scanner.passTo(`--${boundary}`))) return parts;
  for (let number = 1; (await scanner.skip("\r\n")) || (await scanner.skip("\n")); number++) {
    checkPartCount(number, limits, switches.callsManyPartsTooLarge ? "upload-too-large" : "bad-multipart");
    const headers = parsePartHead(await textOf(upTo(HEAD_END, limits.partHeadBytes - HEAD_END.length)));
    const disposition = String(headers.get("content-disposition"));
    const field = fieldNameOf(disposition);
    const content = upTo(`\r\n--${boundary}`, field ? maxFileSize : undefined);
    const filename = field && fileNameOf(disposition, switches);
    if (field && filename !== undefined) {
      const path = join(folder, `part-${number}`);
      await save(content, path);
      parts.files.push({ field, filename, contentType: headers.get("content-type") ?? "text/plain", headers, path });
    } else if (field && !namesFile(disposition)) {
      if (!parts.fields.has(field)) fieldTypes.set(field, headers.get("content-type"));
      parts.fields.append(field, await textOf(content));
    } else await content();
  }
  return parts;
}

import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import { DispatchError, limitedBody, type Parts, type Request } from "../container";

export interface PartLimits {
  /** In bytes. The container's limits on the whole body hold besides. */
  maxFileSize?: number;
}

export interface SpooledBody {
  parts: Promise<Parts>;
  /** Deletes the temporary files. */
  remove(): Promise<void>;
}

async function parse({ incoming, exchange }: Request, folder: string, { maxFileSize }: PartLimits): Promise<Parts> {
  const { uploadBytes, parts: maxParts } = exchange.application.limits;
  // The parser insists on form-data, though other multipart types are laid out alike.
  const contentType = String(incoming.headers["content-type"]).replace(/^[^;]*/, "multipart/form-data");
  const parser = new Busboy({
    headers: { "content-type": contentType },
    limits: { fileSize: maxFileSize, parts: maxParts },
    isPartAFile: (_field, _type, filename) => filename !== undefined,
  });
  const parts: Parts = { fields: new URLSearchParams(), files: [] };
  const writes: Promise<unknown>[] = [];
  const abandoned = new AbortController();
  const tooLarge = (): void =>
    void parser.emit(
      "error",
      new DispatchError("upload-too-large", "The upload has too many parts, or one that is too large."),
    );

  parser.on("partsLimit", tooLarge);
  parser.on("field", (name, value, _nameCut, valueCut) => (valueCut ? tooLarge() : parts.fields.append(name, value)));
  parser.on("file", (field, content, filename, _encoding, type) => {
    const path = join(folder, `part-${parts.files.length}`);
    parts.files.push({ field, filename, contentType: type, path });
    content.on("limit", tooLarge);
    writes.push(
      pipeline(content, createWriteStream(path), { signal: abandoned.signal }).catch((error) =>
        parser.emit("error", error),
      ),
    );
  });

  const source = Readable.from(limitedBody(incoming, uploadBytes, "upload-too-large"));
  try {
    await new Promise((resolve, reject) => {
      source.on("error", reject).pipe(parser).on("finish", resolve).on("error", reject);
    });
    return parts;
  } catch (error) {
    source.destroy();
    abandoned.abort();
    throw error;
  } finally {
    await Promise.all(writes);
  }
}

const spooled = new WeakMap<Request["exchange"], SpooledBody>();

/** Streams a multipart body's files to disk. The body can be read only once, so later dispatches get the same outcome. */
export function spool(request: Request, limits: PartLimits): SpooledBody {
  const known = spooled.get(request.exchange);
  if (known) return known;

  const folder = mkdtemp(join(tmpdir(), "dispatch-upload-"));
  const parts = folder
    .then((path) => parse(request, path, limits))
    .catch((error: Error) => {
      throw error instanceof DispatchError
        ? error
        : new DispatchError("bad-multipart", `The multipart body is malformed: ${error.message}`);
    });
  const body = { parts, remove: async () => rm(await folder, { recursive: true, force: true }) };
  spooled.set(request.exchange, body);
  // Whatever the dispatcher does or leaves undone, no file outlives its request.
  request.exchange.cleanups.push(body.remove);
  return body;
}

export const spooledBodyOf = ({ exchange }: Request): SpooledBody | undefined => spooled.get(exchange);

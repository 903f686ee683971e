import { gunzipSync } from "node:zlib";
import iconv from "iconv-lite";
import type { HeaderList } from "../../protocol";

const MAX_INFLATED_BYTES = 64 * 1024 * 1024;

/** A body that only claims to be compressed must not pass for its text. */
function inflated(bytes: Buffer, headers: HeaderList): Buffer {
  const isGzip = headers.some(([name, value]) => name === "content-encoding" && value.toLowerCase() === "gzip");
  if (!isGzip || bytes.length === 0) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES });
  } catch {
    return Buffer.from("(labelled gzip, but does not inflate)");
  }
}

/** A body's text, in the charset that its Content-Type names, or else in UTF-8. A byte-order mark is no part of it. */
export function bodyText(bytes: Buffer, headers: HeaderList): string {
  const contentType = headers.find(([name]) => name === "content-type")?.[1] ?? "";
  const charset = /;\s*charset="?([^\s";]+)/i.exec(contentType)?.[1] ?? "utf-8";
  return iconv.decode(inflated(bytes, headers), iconv.encodingExists(charset) ? charset : "utf-8");
}

import iconv from "iconv-lite";
import type { HeaderList } from "../../protocol";

/** A body's text, in the charset that its Content-Type names, or else in UTF-8. A byte-order mark is no part of it. */
export function bodyText(bytes: Buffer, headers: HeaderList): string {
  const contentType = headers.find(([name]) => name === "content-type")?.[1] ?? "";
  const charset = /;\s*charset="?([^\s";]+)/i.exec(contentType)?.[1] ?? "utf-8";
  return iconv.decode(bytes, iconv.encodingExists(charset) ? charset : "utf-8");
}

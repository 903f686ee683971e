import { isUtf8 } from "node:buffer";
import { decode, encodingExists } from "iconv-lite";

/** iconv-lite also knows ways to spell bytes as text, and UTF-7, which has served to smuggle markup past filters. */
const NO_CHARSETS = /^(?:hex|base64|binary|.*utf-?7.*)$/i;

export const isKnownCharset = (name: string): boolean => encodingExists(name) && !NO_CHARSETS.test(name);

/** Bytes in no declared charset are UTF-8 if they can be, and else Latin-1, which any bytes can be. */
export function decodeText(bytes: Buffer, charset = isUtf8(bytes) ? "utf-8" : "latin1"): string {
  if (!/^utf-?(?:16|32)$/i.test(charset)) return decode(bytes, charset, { stripBOM: false });
  // Without a byte-order mark these are big-endian, where iconv-lite would guess from the content.
  return decode(bytes, charset + (bytes.toString("hex", 0, 2) === "fffe" ? "le" : "be"));
}

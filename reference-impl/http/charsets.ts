import { isUtf8 } from "node:buffer";
import { decode, encode, encodingExists } from "iconv-lite";

/** iconv-lite also knows ways to spell bytes as text, and UTF-7, which has served to smuggle markup past filters. */
const NO_CHARSETS = ["hex", "base64", "binary", "utf7", "utf7imap", "unicode11utf7"];

/** As iconv-lite compares names. */
const bare = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

export const isKnownCharset = (name: string): boolean => encodingExists(name) && !NO_CHARSETS.includes(bare(name));

/** Where the name leaves the byte order open it is big-endian (RFC 2781), unless a mark says otherwise. */
const leavesOrderOpen = (charset: string): boolean => ["utf16", "utf32"].includes(bare(charset));

/** Bytes in no declared charset are UTF-8 if they can be, and else Latin-1, which any bytes can be. */
export function decodeText(bytes: Buffer, charset = isUtf8(bytes) ? "utf-8" : "latin1"): string {
  if (!leavesOrderOpen(charset)) return decode(bytes, charset, { stripBOM: false });
  return decode(bytes, charset + (bytes.toString("hex", 0, 2) === "fffe" ? "le" : "be"));
}

/** A character that the charset lacks becomes one question mark. Only UTF-16 starts with a mark. */
export function encodeText(text: string, charset = "UTF-8"): Buffer {
  if (charset === "UTF-8") return Buffer.from(text);
  // iconv-lite would write a question mark for each half of a surrogate pair.
  const writable = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) =>
    decode(encode(character, charset), charset) === character ? character : "?",
  );
  const addBOM = bare(charset) === "utf16" && text !== "";
  return encode(writable, leavesOrderOpen(charset) ? `${charset}be` : charset, { addBOM });
}

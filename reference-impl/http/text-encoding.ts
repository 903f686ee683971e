import iconv from "iconv-lite";

/** Where the name leaves the byte order open it is big-endian (RFC 2781), and only UTF-16 starts with a mark. */
function encodeWhole(text: string, charset: string): Buffer {
  if (/^utf-?16$/i.test(charset)) return iconv.encode(text, "utf-16be", { addBOM: text !== "" });
  return iconv.encode(text, /^utf-?32$/i.test(charset) ? "utf-32be" : charset);
}

/** In UTF-8 if no charset is named. A character that the charset lacks becomes one question mark. */
export function encodeText(text: string, charset?: string): Buffer {
  if (charset === undefined) return Buffer.from(text);
  const survives = (character: string): boolean =>
    iconv.decode(iconv.encode(character, charset), charset) === character;
  // iconv-lite would write a mark for each half of a surrogate pair.
  return encodeWhole(
    text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) => (survives(character) ? character : "?")),
    charset,
  );
}

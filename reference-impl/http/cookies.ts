/** What RFC 6265 keeps out of a cookie's value, apart from the semicolon that ends it. */
const FORBIDDEN = /[ \t",\\]/;

/** The value of the first well-formed cookie of this name, with its escapes as they were sent. */
export function findCookie(header: string, name: string, keepsQuotes: boolean): string | undefined {
  // node:http gives a header one character for each byte.
  for (const pair of Buffer.from(header, "latin1").toString().split(";")) {
    const [sentName, ...rest] = pair.split("=");
    if (String(sentName).trim() !== name) continue;
    const value = rest.join("=").trim();
    const unquoted = value.replace(/^"(.*?)"?$/, "$1");
    if (!FORBIDDEN.test(unquoted)) return keepsQuotes ? value : unquoted;
  }
  return undefined;
}

import { serialize } from "cookie";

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

export interface CookieAttributes {
  path?: string;
  domain?: string;
  /** In seconds. With 0, the client drops the cookie. */
  maxAge?: number;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: "strict" | "lax" | "none";
}

/** One line of Set-Cookie. It throws a TypeError for what RFC 6265 does not allow there. */
export function formatCookie(name: string, value: string, attributes: CookieAttributes): string {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new TypeError(`"${name}" can't be the name of a cookie.`);
  if (FORBIDDEN.test(value.replace(/^"(.*)"$/, "$1")))
    throw new TypeError(`The cookie "${name}" can't hold a space, a quote, a comma or a backslash. Encode its value.`);
  return serialize(name, value, { ...attributes, encode: String });
}

// What is kept of a response. Secrets go here, before any comparison, so that a recording compares as its service does.
import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import type { Answer } from "../../../reporters/comparison/model";
import { bodyText } from "../../../steps/http/body-text";
import { CONCEALED, conceal, literally } from "../../../steps/secrets";
import { LIMITS } from "../../files/limits";
import type { Received } from "./exchange";

export const OWN_ORIGIN = "{origin}";

/** A shorter value of a cookie also occurs by chance. */
const DISTINCTIVE_LENGTH = 8;
const COOKIE_VALUE = /^([^=;]*=)?([^;]*)/;
/** Spring Session and Spring Security can send in these what is otherwise a cookie. */
const TOKEN_HEADER = /^(authorization|x-auth-token|x-[cx]srf-token)$/;
const SECRET_IN_URL = /(?<=;jsessionid=)[\w.-]+|(?<=:\/\/)[^\s/@:"]{0,200}:[^\s/@"]{1,200}(?=@)/gi;
const MAY_HAVE_SECRET_IN_URL = /;jsessionid=|@/i;
const PLAIN_TYPE = /^[\w.+-]+\/[\w.+-]+(; ?charset=[\w-]+)?$/i;
/** Such bytes would not survive as text. */
const BINARY = /[\0\ufffd]/;
const OF_TEXT = /^text\/|json|xml|javascript/i;

/** Two builds never share a port, so each one's own address gives way to a placeholder. */
export function ownAddressHider({ protocol, host, hostname, port }: URL): (text: string) => string {
  const names = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(hostname) ? ["localhost", "127.0.0.1", "[::1]"] : [hostname];
  const ownHost = `(?:${names.map(literally).join("|")})${port && `:${port}`}(?![\\w-]|[.:]\\w)`;
  // A name with no port, such as `shop`, may be a plain word anywhere but in a URL.
  const pattern = new RegExp(`(${protocol}//)${port && "?"}${ownHost}`, "g");
  const telltale = port ? `:${port}` : `//${host}`;
  return (text) =>
    text.includes(telltale) || !port ? text.replace(pattern, (_, scheme) => (scheme ? OWN_ORIGIN : "{host}")) : text;
}

function secretsSetBy({ headers }: Received): string[] {
  const secrets: string[] = [];
  for (const [name, line] of headers) {
    if (name === "set-cookie") secrets.push(COOKIE_VALUE.exec(line)?.[2]?.trim().replace(/^"|"$/g, "") ?? "");
    else if (TOKEN_HEADER.test(name)) secrets.push(line);
  }
  return secrets.filter(({ length }) => length >= DISTINCTIVE_LENGTH);
}

/** A body that does not inflate, or only beyond the limit, stays as it came. */
function inflated({ bytes, headers }: Received): Buffer {
  if (!headers.some(([name, value]) => name === "content-encoding" && /^gzip$/i.test(value))) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.answerBytes });
  } catch {
    return bytes;
  }
}

function textOf(received: Received): string {
  const { headers, cutBy } = received;
  if (received.bytes.length === 0) return "";
  const bytes = inflated(received);
  const text = bodyText(
    bytes,
    headers.filter(([name]) => name === "content-type"),
  );
  const isText = headers.some(([name, value]) => name === "content-type" && OF_TEXT.test(value));
  if (!BINARY.test(text)) return text;
  if (isText && cutBy) return text;
  // Where a few bytes are no UTF-8 the text is still worth reading, and Latin-1 loses none of them.
  if (isText) return bytes.toString("latin1");
  return cutBy === "time"
    ? ""
    : `(${bytes.length} bytes, SHA-256 ${createHash("sha256").update(bytes).digest("base64url")})`;
}

export function answerFrom(received: Received, at: string, hideOwnAddress: (text: string) => string): Answer {
  const secrets = secretsSetBy(received);
  const clean = (text: string): string => {
    let kept = hideOwnAddress(MAY_HAVE_SECRET_IN_URL.test(text) ? text.replace(SECRET_IN_URL, CONCEALED) : text);
    for (const secret of secrets) kept = kept.replaceAll(secret, CONCEALED);
    return kept;
  };
  const headers = new Map<string, string>();
  for (const [name, line] of received.headers) {
    let value: string;
    if (name === "set-cookie")
      value = line.replace(COOKIE_VALUE, (pair, start = "", content) => (content ? start + CONCEALED : pair));
    else value = TOKEN_HEADER.test(name) ? CONCEALED : line;
    // `--header "Accept: application/json"` makes no secret of a media type.
    if (name !== "content-type" || !PLAIN_TYPE.test(value)) value = conceal({ name, value: clean(value) }).value;
    const earlier = headers.get(name);
    headers.set(name, earlier === undefined ? value : earlier + (name === "set-cookie" ? "\n" : ", ") + value);
  }
  const answer = {
    status: received.status,
    headers: Object.fromEntries(headers),
    body: conceal(clean(textOf(received))),
  };
  return received.cutBy ? { ...answer, cut: true, at } : { ...answer, at };
}

import { captures, cut } from "./captures";

export interface OriginSwitches {
  /** Origin is read as a URI: its scheme has no letter case, and a malformed host or port is refused. */
  readsOriginAsUri: boolean;
}

const AUTHORITY = /^(\[[\da-f:]+\]|(?:[\w.~!$&'()*+,;=-]|%[\da-f]{2})*)(?::(\d*))?$/i;

/** In one spelling, or undefined if it is malformed. */
function hostAndPort(authority: string, scheme: string): string | undefined {
  const [host, port] = captures(AUTHORITY, authority);
  return host === undefined ? undefined : `${host}:${Number(port || (scheme === "https" ? 443 : 80))}`;
}

/** Whether an Origin header names the server's own origin. Undefined if it is too malformed to say. */
export function isOwnOrigin(origin: string, own: string, { readsOriginAsUri }: OriginSwitches): boolean | undefined {
  const [scheme, authority] = captures(/^([^:]+):\/\/(?:[^/?#@]*@)?([^/?#]*)/, origin);
  if (!scheme) return false;
  const [ownScheme, ownAuthority] = cut(own, "://");
  const server = hostAndPort(String(authority), ownScheme);
  if (!server) return readsOriginAsUri ? undefined : false;
  const sameScheme = (readsOriginAsUri ? scheme.toLowerCase() : scheme) === ownScheme;
  return sameScheme && server === hostAndPort(ownAuthority, ownScheme);
}

/** `*` stands for any text. At the end, `:[80,8080]` lists ports, and `:[*]` is any port or none. */
export function fitsOriginPattern(pattern: string, origin: string): boolean {
  const [rest = pattern, ports] = captures(/^(.*):\[(\*|[\d,]+)\]$/, pattern);
  const literal = rest
    .replace(/\/$/, "")
    .replace(/[^\w*]/g, "\\$&")
    .replaceAll("*", ".*");
  const port = ports === "*" ? "(:\\d+)?" : ports && `:(${ports.replaceAll(",", "|")})`;
  return new RegExp(`^${literal}${port ?? ""}$`).test(origin);
}

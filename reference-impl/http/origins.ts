import { captures } from "./captures";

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

/** How an Origin header stands to the server's own origin. */
export function relationOf(
  origin: string,
  own: string,
  { readsOriginAsUri }: OriginSwitches,
): "same" | "foreign" | "malformed" {
  const [scheme, authority] = captures(/^([^:]+):\/\/(?:[^/?#@]*@)?([^/?#]*)/, origin);
  if (!scheme) return "foreign";
  const [ownScheme = "", ownAuthority = ""] = own.split("://");
  const server = hostAndPort(String(authority), ownScheme);
  if (!server) return readsOriginAsUri ? "malformed" : "foreign";
  const sameScheme = (readsOriginAsUri ? scheme.toLowerCase() : scheme) === ownScheme;
  return sameScheme && server === hostAndPort(ownAuthority, ownScheme) ? "same" : "foreign";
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

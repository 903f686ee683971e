export interface OriginSwitches {
  /** Origin is read as a URI: its scheme has no letter case, and a malformed host or port is refused. */
  readsOriginAsUri: boolean;
}

const AUTHORITY = /^(\[[\da-f:]+\]|(?:[\w.~!$&'()*+,;=-]|%[\da-f]{2})*)(?::(\d*))?$/i;

/** In one spelling, or undefined if it is malformed. */
function hostAndPort(authority: string): string | undefined {
  const [, host, port] = AUTHORITY.exec(authority) ?? [];
  return host === undefined ? undefined : `${host}:${Number(port || 80)}`;
}

/** How an Origin header stands to the server that the Host header names. The container speaks plain HTTP only. */
export function relationOf(
  origin: string,
  host: string,
  { readsOriginAsUri }: OriginSwitches,
): "same" | "foreign" | "malformed" {
  const [, scheme, authority] = /^([^:]+):\/\/(?:[^/?#@]*@)?([^/?#]*)/.exec(origin) ?? [];
  if (!scheme) return "foreign";
  const server = hostAndPort(String(authority));
  if (!server) return readsOriginAsUri ? "malformed" : "foreign";
  const isHttp = (readsOriginAsUri ? scheme.toLowerCase() : scheme) === "http";
  return isHttp && server === hostAndPort(host) ? "same" : "foreign";
}

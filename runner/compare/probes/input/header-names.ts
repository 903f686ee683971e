const WHOLE_NAMES = [
  ...["accept", "allow", "connection", "cookie", "date", "depth", "destination", "dnt", "expect", "forwarded", "from"],
  ...["host", "keep-alive", "max-forwards", "origin", "overwrite", "pragma", "prefer", "priority", "range", "referer"],
  ...["te", "trailer", "upgrade", "via", "warning"],
];
const FAMILY =
  /^(accept|access-control|cache|content|http2|if|proxy|sec|transfer|upgrade)-|forwarded|method|(original|rewrite)-ur|(real|client|connecting)-ip/;
const CREDENTIAL = /auth|token|secret|passw|credential|session|signature|[cx]srf|jwt|user|principal|key$/;

/** Whether HTTP, a proxy or a check of credentials may act on a header of this name. No probe makes one up. */
export function isSteeringHeader(name: string): boolean {
  const lower = name.toLowerCase();
  return WHOLE_NAMES.includes(lower) || FAMILY.test(lower) || CREDENTIAL.test(lower);
}

// How a name or a value is written into a request, so that it can be sent and stays in its place.

/** Half of a surrogate pair has no UTF-8, and `encodeURIComponent` would throw. */
export const escaped = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

/** The fixed text of a path. Escapes that it has already are kept. */
export const asPath = (text: string): string => text.replace(/%(?![\da-f]{2})|[^\w%/.~!$&'()*+,;=:@-]+/giu, escaped);

/** Servers resolve `.` and `..` even where they are escaped once, and would answer for another path. */
export const asSegment = (value: string): string =>
  /^\.\.?$/.test(value) ? value.replaceAll(".", "%252E") : escaped(value);

export const asHeaderValue = (value: string): string => value.replace(/[^ -~]+/gu, escaped);

/** Quotes around the whole value are part of a cookie's grammar, and stay. */
export function asCookieValue(value: string): string {
  const [, quote = "", inner = value] = /^(")(.*)"$/su.exec(value) ?? [];
  return quote + inner.replace(/[^!-~]+|[",;\\]/gu, escaped) + quote;
}

/** The name of a part, as browsers quote it. A backslash would escape what follows it. */
export const asQuotedName = (name: string): string => `"${name.replace(/["\r\n]/g, escaped).replaceAll("\\", "\\\\")}"`;

/** Whether it can be the name of a header or a cookie. */
export const isToken = (name: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(name);

/** Filters and other frameworks take the request's method from a parameter or header of such a name. */
export const overridesMethod = (name: string): boolean =>
  /^(_method(\[.*)?|(x[-_])?(http[-_])?method[-_]override|x[-_]http[-_]method)$/i.test(name.trim());

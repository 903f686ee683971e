import { unescape as percentDecode } from "node:querystring";

/** Percent-decodes as UTF-8. `+` stays, and so does a malformed escape. */
export const decode = (text: string): string => (text.includes("%") ? percentDecode(text) : text);

export const withoutMatrixParameters = (path: string): string =>
  path.includes(";") ? path.replace(/;[^/]*/g, "") : path;

export function splitTarget(target: string): { path: string; query: string } {
  const mark = target.indexOf("?");
  return mark < 0 ? { path: target, query: "" } : { path: target.slice(0, mark), query: target.slice(mark + 1) };
}

/** Makes a path absolute as a browser would at `base`. */
export const resolvePath = (base: string, path: string): string =>
  path.startsWith("/") ? path : base.slice(0, base.lastIndexOf("/") + 1) + path;

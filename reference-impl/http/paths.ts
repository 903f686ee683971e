import { posix } from "node:path";
import { unescape as percentDecode } from "node:querystring";

/** Percent-decodes as UTF-8. `+` stays, and so does a malformed escape. */
export const decode = (text: string): string => (text.includes("%") ? percentDecode(text) : text);

/** Whether every percent sign starts an escape, and the escapes spell UTF-8. */
export function isDecodable(text: string): boolean {
  try {
    if (text.includes("%")) decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

export const withoutMatrixParameters = (path: string): string =>
  path.includes(";") ? path.replace(/;[^/]*/g, "") : path;

/** Most paths have none of what `resolvedPath` resolves, and each request asks several times. */
const UNRESOLVED = /^$|^\.|[%;]|\/[./]/;

/** Where a path leads once its matrix parameters, escapes, dot segments and doubled slashes are resolved. */
export const resolvedPath = (path: string): string =>
  UNRESOLVED.test(path) ? posix.normalize(decode(withoutMatrixParameters(path))) : path;

/** Whether a path's dot segments lead above its root. */
export const climbsOut = (path: string): boolean =>
  UNRESOLVED.test(path) && `${resolvedPath(`.${path}`)}/`.startsWith("../");

export function splitTarget(target: string): { path: string; query: string } {
  const mark = target.indexOf("?");
  return mark < 0 ? { path: target, query: "" } : { path: target.slice(0, mark), query: target.slice(mark + 1) };
}

export interface RequestTarget {
  /** With its port. Only a target in absolute form has one. */
  host?: string;
  path: string;
  query: string;
}

/** Reads a request line's target, which is a whole URL if the client takes the server for a proxy. */
export function parseRequestTarget(target: string): RequestTarget {
  const absolute = /^https?:\/\/([^/?]*)/i.exec(target);
  return absolute ? { host: absolute[1], ...splitTarget(target.slice(absolute[0].length)) } : splitTarget(target);
}

/** Makes a path absolute as a browser would at `base`. */
export const resolvePath = (base: string, path: string): string =>
  path.startsWith("/") ? path : base.slice(0, base.lastIndexOf("/") + 1) + path;

import { posix } from "node:path";
import type { Request } from "../container";
import { cut } from "../http/captures";
import { decode, resolvePath, splitTarget, withoutMatrixParameters } from "../http/paths";

/** The request that flash waits for. Its parameters are compared as they were written, not decoded. */
export interface Target {
  path: string;
  parameters: Map<string, string[]>;
}

/** One whose name or value is blank is left out. */
function parametersOf(query: string): Target["parameters"] {
  const parameters: Target["parameters"] = new Map();
  for (const pair of query.split("&")) {
    const [name, value] = cut(pair, "=");
    if (name.trim() && value.trim()) parameters.set(name, [...(parameters.get(name) ?? []), value]);
  }
  return parameters;
}

const tidied = (path: string): string => decode(withoutMatrixParameters(path)).replace(/\/+/g, "/");

/** A whole URL counts by its path and query, whatever its host. */
export function targetOf(location: string, from: Request): Target {
  const { path, query } = splitTarget(location.replace(/^(\w+:)?\/\/[^/?#]*|#.*/g, ""));
  const isRelative = /^[^/]/.test(path);
  return {
    path: isRelative ? posix.normalize(resolvePath(tidied(from.path), decode(path))) : decode(path),
    parameters: parametersOf(query),
  };
}

export function isReachedBy({ path, parameters }: Target, { exchange: { url } }: Request): boolean {
  const sent = parametersOf(url.query);
  return (
    [path, `${path}/`].includes(tidied(url.path)) &&
    [...parameters].every(([name, values]) => values.every((value) => sent.get(name)?.includes(value)))
  );
}

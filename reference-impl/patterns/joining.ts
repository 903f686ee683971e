import type { Syntax } from "./syntax";

/** A path in two parts, the second from its first dot on. An extension that is missing or `.*` is left open. */
function byExtension(path: string): { stem: string; extension: string; open: boolean } {
  const stem = path.replace(/\..*/s, "");
  const extension = path.slice(stem.length);
  return { stem, extension, open: extension === "" || extension === ".*" };
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/"));

/**
 * The pattern for a handler's `path` under its controller's `prefix`, or undefined if the two contradict each other.
 * Both start with a slash, and are well formed.
 */
export function joinPatterns(syntax: Syntax, prefix: string, path: string): string | undefined {
  const matches = (pattern: string, text: string): boolean =>
    syntax.parse(pattern).match(syntax.read(text)) !== undefined;
  // A variable would be lost if the prefix were.
  const canBeAbsorbed = !prefix.includes("{");
  if (canBeAbsorbed && prefix !== path && matches(prefix, path)) return path;

  const folder = prefix.replace(syntax.joinsWithinPrefix ? /\/\*{0,2}$/ : /\/\*?$/, "");
  const namesFiles = canBeAbsorbed && prefix.includes("*.") && !/\/\*\*?$/.test(prefix);
  if (!namesFiles) return folder + path;

  const [shared, own] = [byExtension(prefix.slice(prefix.indexOf("*."))), byExtension(path)];
  if (syntax.joinsWithinPrefix && !matches(folderOf(prefix), folderOf(path))) return undefined;
  if (shared.open) return path;
  return own.open ? own.stem + shared.extension : undefined;
}

import { type CorsMapping, type Factory, type HandlerMapping, SetupError } from "../contracts";
import { indexByPatterns, type Pattern, syntaxFor } from "../patterns";
import { assembleMapping, handlerNamed, type MappingOptions } from "./assembly";
import { parsePattern } from "./owned-patterns";

/** What the mapping of handler methods takes from the settings, and the others only from here. */
export interface PathOptions extends MappingOptions {
  parsePathPatterns?: boolean;
  cors?: CorsMapping[];
}

export interface TableOptions extends PathOptions {
  /** Patterns, each with the name of a handler component. */
  table: [pattern: string, handler: string][];
  /** Leaves each handler uncreated until a request needs it. */
  lazy?: boolean;
}

/** Maps paths to handler components, whatever the method. */
export const tableMapping =
  ({ table, lazy, ...options }: TableOptions): Factory<HandlerMapping> =>
  (setup) => {
    const syntax = syntaxFor(setup.behaviour, options.parsePathPatterns);
    const entries = new Map<string, { pattern: Pattern; name: string }>();
    for (const [text, name] of table) {
      const other = entries.get(text)?.name ?? name;
      if (other !== name)
        throw new SetupError("duplicate-mapping", `"${other}" and "${name}" are both mapped to ${text}.`, [
          other,
          name,
        ]);
      entries.set(text, { pattern: parsePattern(syntax, text, name), name });
      if (!lazy) handlerNamed(setup, name);
    }
    // In a table, "/*" is no pattern: it has always meant all that is left.
    const fallback = entries.get("/*")?.name;
    entries.delete("/*");
    const couldMatch = indexByPatterns([...entries.values()], ({ pattern }) => [pattern]);

    return assembleMapping(setup, { ...options, syntax }, (_request, path) => {
      const exact = entries.get(path.key);
      const [best] = (exact ? [exact] : couldMatch(path))
        .flatMap(({ pattern, name }) => {
          const variables = pattern.match(path);
          return variables ? [{ pattern, name, variables }] : [];
        })
        .sort((one, other) => syntax.compare(one.pattern, other.pattern, path));
      const match = best ?? (fallback && { name: fallback, pattern: { text: path.key }, variables: new Map() });
      return match ? { handler: handlerNamed(setup, match.name), match } : undefined;
    });
  };

/** Maps each handler component whose name, or one of its aliases, starts with a slash. */
export const componentNameMapping =
  (options: PathOptions = {}): Factory<HandlerMapping> =>
  (setup) => {
    const { handlers = [] } = setup.registry;
    const table = handlers.flatMap(({ name, aliases = [] }) =>
      [name, ...aliases].filter((path) => path.startsWith("/")).map((path): [string, string] => [path, name]),
    );
    // Most applications have no such component, and this mapping is asked first for every request.
    if (table.length === 0 && !options.defaultHandler) return { find: () => undefined };
    return tableMapping({ ...options, table })(setup);
  };

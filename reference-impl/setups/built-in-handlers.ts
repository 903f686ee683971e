import type { Factory, Handler, HandlerMapping } from "../contracts";
import { type PathOptions, tableMapping } from "../mapping";

/** Maps patterns to handlers of the library's own, which have no name in logs and errors. Of two for a pattern, the later counts. */
export const builtInMapping =
  (byPattern: [pattern: string, handler: Handler][], options: PathOptions): Factory<HandlerMapping> =>
  (setup) => {
    const handlers = [...new Map(byPattern)].map(([name, handler]) => ({
      name,
      create: () => ({ ...handler, name: undefined }),
    }));
    const table = handlers.map(({ name }): [string, string] => [name, name]);
    return tableMapping({ ...options, table })({ ...setup, registry: { ...setup.registry, handlers } });
  };

import type { Factory, HandlerMapping } from "../contracts";
import { type PathOptions, tableMapping } from "../mapping";
import { type ResourceOptions, resourceHandler } from "../resources";

export interface StaticFolder extends ResourceOptions {
  /** A pattern, such as `/assets/**`. Of two folders with one pattern, the later counts. */
  path: string;
}

/** Maps patterns to folders of static files. Put it after the other mappings, so that a handler wins. */
export const resourceMapping =
  (folders: StaticFolder[], options: PathOptions = {}): Factory<HandlerMapping> =>
  (setup) => {
    const byPath = new Map(folders.map((folder) => [folder.path, folder]));
    const handlers = [...byPath].map(([name, folder]) => ({
      name,
      // It is the library's own, so it has no name in logs and errors.
      create: () => ({ ...resourceHandler(folder, setup.behaviour), name: undefined }),
    }));
    const table = handlers.map(({ name }): [string, string] => [name, name]);
    return tableMapping({ ...options, table })({ ...setup, registry: { ...setup.registry, handlers } });
  };

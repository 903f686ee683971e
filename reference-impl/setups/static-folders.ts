import type { Factory, HandlerMapping } from "../contracts";
import type { PathOptions } from "../mapping";
import { type ResourceOptions, resourceHandler } from "../resources";
import { builtInMapping } from "./built-in-handlers";

export interface StaticFolder extends ResourceOptions {
  /** A pattern, such as `/assets/**`. Of two folders with one pattern, the later counts. */
  path: string;
}

/** Maps patterns to folders of static files. Put it after the other mappings, so that a handler wins. */
export const resourceMapping =
  (folders: StaticFolder[], options: PathOptions = {}): Factory<HandlerMapping> =>
  (setup) =>
    builtInMapping(
      folders.map((folder) => [folder.path, resourceHandler(folder, setup.behaviour)]),
      options,
    )(setup);

import type { Factory, HandlerMapping } from "../contracts";
import type { PathOptions } from "../mapping";
import { type ViewControllerOptions, viewController } from "../views";
import { builtInMapping } from "./built-in-handlers";

export interface MappedViewController extends ViewControllerOptions {
  /** A pattern, such as `/about`. Of two with one pattern, the later counts. */
  path: string;
}

/** Maps patterns to view controllers. Put it after the mapping of routes, so that a route wins. */
export const viewControllerMapping = (
  all: MappedViewController[],
  options: PathOptions = {},
): Factory<HandlerMapping> =>
  builtInMapping(
    all.map((controller) => [controller.path, viewController(controller)]),
    options,
  );

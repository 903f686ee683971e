import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Behaviour, Factory, Handler, HandlerMapping } from "../../contracts";
import { takesType } from "../../http/media-type";
import { type PathOptions, tableMapping } from "../../mapping";
import { viewController } from "../../views";

const PAGE = "index.html";
const FORWARD = viewController({ view: `forward:${PAGE}` });

const welcome = (behaviour: Behaviour): Handler => ({
  kind: "controller",
  name: undefined,
  handle(dispatch) {
    // A malformed Accept counts as any type.
    if (takesType(dispatch.request.header("accept"), "text/html", behaviour) ?? true) return FORWARD.handle(dispatch);
    dispatch.response.status = 406;
    return undefined;
  },
});

/** Maps `/` to index.html, if one of the folders has it when the application starts. */
export const welcomePageMapping =
  (locations: string[], options: PathOptions): Factory<HandlerMapping> =>
  (setup) => {
    if (!locations.some((location) => existsSync(join(location, PAGE)))) return { find: () => undefined };
    const registry = { ...setup.registry, handlers: [{ name: PAGE, create: () => welcome(setup.behaviour) }] };
    return tableMapping({ ...options, table: [["/", PAGE]] })({ ...setup, registry });
  };

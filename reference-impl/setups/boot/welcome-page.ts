import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Factory, type Handler, type HandlerMapping, ModelAndView } from "../../contracts";
import { type PathOptions, tableMapping } from "../../mapping";

const PAGE = "index.html";

/** Only a range that includes HTML counts, whatever its weight. */
const takesHtml = (accept: string | undefined): boolean =>
  !accept || /(^|,)\s*(text\/html|text\/\*|\*\/\*)\s*(;|,|$)/i.test(accept);

const WELCOME: Handler = {
  kind: "controller",
  name: undefined,
  handle({ request, response }) {
    if (takesHtml(request.header("accept"))) return new ModelAndView(`forward:${PAGE}`);
    response.status = 406;
    return undefined;
  },
};

/** Maps `/` to index.html, if one of the folders has it when the application starts. */
export const welcomePageMapping =
  (locations: string[], options: PathOptions): Factory<HandlerMapping> =>
  (setup) => {
    if (!locations.some((location) => location && existsSync(join(location, PAGE)))) return { find: () => undefined };
    const registry = { ...setup.registry, handlers: [{ name: PAGE, create: () => WELCOME }] };
    return tableMapping({ ...options, table: [["/", PAGE]] })({ ...setup, registry });
  };

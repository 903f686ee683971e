import { FORWARD_PREFIX, lookupPathOf, PATH_AS_READ, REDIRECT_PREFIX, type ViewNameTranslator } from "../contracts";
import { withoutMatrixParameters } from "../http/paths";

export interface Affixes {
  prefix?: string;
  suffix?: string;
}

/** The default view's name: the path without its matrix parameters, its outer slashes and its extension. */
export const pathToViewName =
  ({ prefix = "", suffix = "" }: Affixes = {}): ViewNameTranslator =>
  (request) => {
    const stem = (PATH_AS_READ.get(request) ?? withoutMatrixParameters(lookupPathOf(request)))
      .replace(/^\/|\/$/g, "")
      .replace(/\.[^./]*$/, "");
    const name = prefix + stem + suffix;
    // A name that is made from a client's path must not be able to say where to go.
    if (name.startsWith(REDIRECT_PREFIX) || name.startsWith(FORWARD_PREFIX)) {
      throw Object.assign(new Error("A path that starts like a redirect or a forward can't name a view."), {
        status: 400,
      });
    }
    return name;
  };

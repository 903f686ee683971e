import { DispatchError } from "../container";
import { FORWARD_PREFIX, lookupPathOf, REDIRECT_PREFIX, type ViewNameTranslator } from "../contracts";

export interface Affixes {
  prefix?: string;
  suffix?: string;
}

/** The default view's name: the path without its outer slashes and its extension. */
export const pathToViewName =
  ({ prefix = "", suffix = "" }: Affixes = {}): ViewNameTranslator =>
  (request) => {
    const stem = lookupPathOf(request)
      .replace(/^\/|\/$/g, "")
      .replace(/\.[^./]*$/, "");
    const name = prefix + stem + suffix;
    // A name that is made from a client's path must not be able to say where to go.
    if (name.startsWith(REDIRECT_PREFIX) || name.startsWith(FORWARD_PREFIX)) {
      throw new DispatchError("illegal-argument", "A path that starts like a redirect or a forward can't name a view.");
    }
    return name;
  };

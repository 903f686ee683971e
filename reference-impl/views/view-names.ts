import { checkDerivedViewName } from "../container/limits";
import { lookupPathOf } from "../dispatcher/attributes";
import type { ViewNameTranslator } from "../dispatcher/contracts";

export interface Affixes {
  prefix?: string;
  suffix?: string;
}

/** The default view's name: the path without its outer slashes and its extension. */
export const pathToViewName =
  ({ prefix = "", suffix = "" }: Affixes = {}): ViewNameTranslator =>
  (request) =>
    checkDerivedViewName(
      prefix +
        lookupPathOf(request)
          .replace(/^\/|\/$/g, "")
          .replace(/\.[^./]*$/, "") +
        suffix,
    );

import * as library from "../../../reference-impl";
import { needed, requestOf } from "../support";
import type { Translation } from "../translation";

export default {
  strategies: (stage, register) => ({
    localeResolvers: register(
      stage.all("localeResolvers"),
      ({ locale }) =>
        () =>
          library.sessionLocaleResolver(locale),
    ),
  }),
  effects: {
    changeLocale({ locale }, call) {
      const request = requestOf(call);
      return needed(library.STRATEGIES.get(request)?.localeResolver.change, "locale to change")(request, locale);
    },
  },
  observations: { locale: library.currentLocale },
} satisfies Translation<"locales">;

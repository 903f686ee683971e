import * as library from "../../../reference-impl";
import { needed, requestOf } from "../support";
import type { Translation } from "../translation";

export default {
  strategies: (stage, register) => ({
    localeResolvers: register(
      stage.all("localeResolvers"),
      ({ locale, cookie }) =>
        () =>
          cookie ? library.cookieLocaleResolver({ cookie, fallback: locale }) : library.sessionLocaleResolver(locale),
    ),
  }),
  interceptor: (_stage, { localeParameter }) =>
    localeParameter ? library.localeChangeInterceptor(localeParameter) : {},
  effects: {
    changeLocale({ locale }, call) {
      const request = requestOf(call);
      const change = needed(library.STRATEGIES.get(request)?.localeResolver.change, "locale to change");
      return change(request, locale, call.response);
    },
  },
  observations: { locale: library.currentLocale },
} satisfies Translation<"locales">;

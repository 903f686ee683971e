import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: {
    "locale resolver": () => entryOf("localeResolvers"),
    "locale-change interceptor": () => entryOf("interceptors", { localeParameter: "locale" }),
  },
  properties: { locale: "locale", "locale cookie": "cookie", "locale parameter": "localeParameter" },
  actions: { "changes the locale to {string}": (locale) => [{ do: "changeLocale", locale }] },
  observations: {
    "the locale": () => ({ what: "locale" }),
  },
});

import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "locale resolver": () => entryOf("localeResolvers") },
  properties: { locale: "locale" },
  actions: { "changes the locale to {string}": (locale) => [{ do: "changeLocale", locale }] },
  observations: {
    "the locale": () => ({ what: "locale" }),
  },
});

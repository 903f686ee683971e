import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "theme resolver": () => entryOf("themeResolvers") },
  properties: { theme: "theme" },
  observations: {
    "the theme": () => ({ what: "theme" }),
  },
});

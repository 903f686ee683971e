import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "theme resolver": () => entryOf("themeResolvers"), theme: () => entryOf("themes") },
  traits: { "has the entries {entries}": (entries) => ({ entries }) },
  properties: { theme: "theme" },
  observations: {
    "the theme": () => ({ what: "theme" }),
    "the theme's {string}": (name) => ({ what: "themeEntry", name }),
  },
});

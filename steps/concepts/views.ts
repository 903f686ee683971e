import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    view: () => watched("views", "render"),
    "view resolver": () => watched("viewResolvers", "resolveView", { kind: "named" }),
    "resource view resolver": () => entryOf("viewResolvers", { kind: "resource" }),
    "view-name translator": () => ({ ...entryOf("viewNameTranslators"), main: "translate" }),
  },
  traits: {
    "knows {names}": (views) => ({ views }),
    "has the static attributes {entries}": (attributes) => ({ attributes }),
  },
  properties: { suffix: "suffix" },
  results: {
    "the view {string}": (name) => ({ do: "view", name }),
    "the view {string} with status {int}": (name, status) => ({ do: "view", name, status }),
    "the view {string} with the model {entries}": (name, model) => ({ do: "view", name, model }),
    "the view object {string}": (name) => ({ do: "viewObject", name }),
  },
  observations: {
    "the view name": () => ({ what: "viewName" }),
    "the view's locale": () => ({ what: "viewLocale" }),
  },
});

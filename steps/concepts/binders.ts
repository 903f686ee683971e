import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "binder initialiser": () => ({ ...entryOf("binders"), fallbacks: { disallows: [] } }) },
  traits: {
    "disallows {names}": (disallows) => ({ disallows }),
    "allows only {names}": (allows) => ({ allows }),
  },
  properties: { "object name": "attribute" },
});

import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { validator: () => entryOf("validators") },
  traits: { "rejects the item {string}": (rejects) => ({ rejects }) },
  qualities: { "bound to return a body that is not blank": "notBlank", "marked as validated": "validated" },
});

import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "error describer": () => entryOf("errorDescribers", { entries: {}, omits: [] }) },
  traits: { "omits {names}": (omits) => ({ omits }) },
  qualities: { "the error controller": "answersErrors" },
});

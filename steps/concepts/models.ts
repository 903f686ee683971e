import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "model method": () => ({ ...entryOf("modelMethods"), main: "supply" }) },
  traits: { "keeps {names} in the session": (sessionAttributes) => ({ sessionAttributes }) },
  actions: { "marks the session complete": () => [{ do: "completeSession" }] },
  results: { "the model {entries}": (entries) => ({ do: "model", entries }) },
});

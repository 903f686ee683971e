import type { Registered } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    registry: Registered["registry"];
  }
}

wordFor("registry", "The parent of the dispatcher's registry, or its own from the next refresh on.", {
  parent: "parent",
  refreshed: "refreshed",
});

export default phrases({
  components: { configuration: () => entryOf("configurations") },
  traits: {
    "has the order {int}": (order) => ({ order }),
    "is in the {registry} registry": (registry) => ({ registry }),
  },
  actions: { "refreshes the registry": () => [{ do: "refresh" }] },
  observations: {
    "the exposed {string}": (name) => ({ what: "exposed", name }),
    "the registry published for {string}": (name) => ({ what: "publishedRegistry", name }),
  },
});

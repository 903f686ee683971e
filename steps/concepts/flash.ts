import type { Observable } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    flashMap: Observable;
  }
}

wordFor("flashMap", "The flash that was delivered to this request, or that is collected for the next.", {
  input: "inputFlash",
  output: "outputFlash",
});

export default phrases({
  components: { "flash manager": () => entryOf("flashManagers") },
  traits: { "lets flash expire at once": () => ({ lifetime: -1 }) },
  observations: {
    "the {flashMap} flash": (what) => ({ what }),
  },
});

import type { ComponentOf } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: { "security chain": () => entryOf("securityChains") },
  traits: {
    "opens {paths}": (open) => ({ open }),
    "bars {paths}": (barred) => ({ barred }),
    "opens the dispatches {names}": (names) => ({
      openDispatches: names as ComponentOf<"securityChains">["openDispatches"],
    }),
  },
  qualities: {
    "set to keep its user": "keepsUser",
    "set to decide CORS first": "decidesCors",
    "without an entry point": "noEntryPoint",
  },
  actions: { "denies access": () => [{ do: "denyAccess" }] },
});

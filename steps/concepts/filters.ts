import type { Filter } from "../../protocol";
import { phrases, watched } from "../grammar/concept";
import { idleFilterFields } from "../grammar/idle-filter-fields";

export default phrases({
  components: { filter: () => ({ ...watched("filters", "before", { after: [] }), idleFields: idleFilterFields }) },
  traits: {
    "filters the dispatches {names}": (names) => ({ dispatches: names as Filter["dispatches"] }),
    "filters the URLs {names}": (urlPatterns) => ({ urlPatterns }),
    "binds a(n) {word} context": (word) => ({ binds: word as Filter["binds"] }),
    "signs in {string}": (user) => ({ user }),
  },
});

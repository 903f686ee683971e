import { phrases } from "../grammar/concept";

export default phrases({
  actions: {
    "maps {string} to {path}": (name, path) => [{ do: "map", name, path }],
    "unmaps {string}": (name) => [{ do: "unmap", name }],
  },
});

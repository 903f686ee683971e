import { phrases } from "../grammar/concept";

export default phrases({
  actions: {
    "includes {path}": (path) => [{ do: "include", path }],
    "forwards to {path}": (path) => [{ do: "forward", path }],
  },
});

import { phrases } from "../grammar/concept";

export default phrases({
  actions: { "invalidates the session": () => [{ do: "invalidateSession" }] },
  observations: {
    "the session attribute {string}": (name) => ({ what: "sessionAttribute", name }),
  },
});

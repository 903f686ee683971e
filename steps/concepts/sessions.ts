import { phrases } from "../grammar/concept";

export default phrases({
  actions: { "invalidates the session": () => [{ do: "invalidateSession" }] },
});

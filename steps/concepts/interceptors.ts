import { phrases, watched } from "../grammar/concept";

const AROUND = { postHandle: [], afterCompletion: [] };

export default phrases({
  components: {
    guard: () => watched("interceptors", "preHandle"),
    interceptor: () => watched("interceptors", "preHandle", AROUND),
    "async-aware interceptor": () =>
      watched("interceptors", "preHandle", { ...AROUND, afterConcurrentHandlingStarted: [] }),
  },
  traits: {
    "applies to {paths}": (includes) => ({ includes }),
    "does not apply to {paths}": (excludes) => ({ excludes }),
  },
  actions: {
    "refuses requests": () => [{ do: "refuse" }],
    "refuses requests with status {int}": (code) => [{ do: "status", code }, { do: "refuse" }],
    "clears the view": () => [{ do: "clearView" }],
  },
  observations: {
    "the handler": () => ({ what: "handler" }),
  },
});

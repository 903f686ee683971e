import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: { "exception handler": () => watched("exceptionHandlers", "script") },
  traits: {
    "catches {names}": ([catches, ...alsoCatches]) => ({ catches, ...(alsoCatches.length > 0 && { alsoCatches }) }),
  },
  qualities: { "given the handler": "takesHandler" },
});

import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: { "exception handler": () => watched("exceptionHandlers", "script") },
  traits: { "catches {string}": (catches) => ({ catches }) },
});

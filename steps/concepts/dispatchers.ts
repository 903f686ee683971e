import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: { "dispatcher subclass": () => watched("takeovers", "script") },
});

import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    "dispatcher subclass": () => watched("takeovers", "script"),
    "set-up hook": () => entryOf("setUpHooks"),
  },
  qualities: { "confined to the parent registry": "parentOnly" },
});

import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: { aspect: () => watched("aspects", "before", { after: [] }) },
  qualities: { bridged: "bridged" },
});

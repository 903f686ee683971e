import { entryAtPath, phrases } from "../grammar/concept";

export default phrases({
  components: { "view controller": () => entryAtPath("viewControllers") },
  properties: { target: "target" },
  qualities: { "set to keep the query": "keepsQuery" },
});

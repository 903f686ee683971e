import { entryAtPath, phrases } from "../grammar/concept";

export default phrases({
  components: { "path prefix": () => entryAtPath("pathPrefixes") },
  traits: { "picks {names}": (controllers) => ({ controllers }) },
});

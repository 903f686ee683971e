import { name, path, texts } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    pathPrefixes: component(
      "Configuration that puts `path` before the paths of the `controllers` that it picks. The first that picks a controller counts.",
      { name, path, controllers: texts },
    ),
  },
  patternFields: ["pathPrefixes.path"],
} satisfies Concept;

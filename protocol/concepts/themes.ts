import { name, textMap } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    themeResolvers: component("Always answers `theme`. Its well-known name is `themeResolver`.", {
      ...registered,
      theme: name,
    }),
    themes: component("A theme called `name`, in the registry's theme source.", { name, entries: textMap }),
  },
  observations: {
    themeEntry: "The entry `name` of the request's theme.",
    theme: "The name of the request's theme.",
  },
} satisfies Concept;

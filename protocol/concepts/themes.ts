import { name } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    themeResolvers: component("Always answers `theme`. Its well-known name is `themeResolver`.", {
      ...registered,
      theme: name,
    }),
  },
  observations: {
    theme: "The name of the request's theme.",
  },
} satisfies Concept;

import { name, path } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action("map", "Maps the method handler `name`, which is mapped and belongs to no controller, to `path` as well.", {
      name,
      path,
    }),
    action("unmap", "Removes every mapping of the method handler `name`.", { name }),
  ],
} satisfies Concept;

import { name, path } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action("map", "Maps the handler method `name`, which is mapped and belongs to no controller, to `path` as well.", {
      name,
      path,
    }),
    action("unmap", "Removes every mapping of the handler method `name`.", { name }),
  ],
} satisfies Concept;

import { optional, path, statusCode } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    errorPages: component("The path to which the container dispatches errors.", {
      path,
      status: optional(statusCode, "For this status only."),
    }),
  },
  observations: {
    errorAttribute: "The container's error attribute `name`: `status`, `error` (as a kind) or `path`.",
  },
} satisfies Concept;

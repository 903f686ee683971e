import { flag, methods, name, path } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    servlets: component("A plain servlet at one exact path, beside the dispatcher, that implements `methods`.", {
      name,
      path,
      methods,
      script: callback("Recorded as `handle`."),
    }),
  },
  settings: {
    allowTrace: flag("The container lets TRACE through."),
  },
} satisfies Concept;

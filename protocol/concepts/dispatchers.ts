import { flag, methods, name, optional, path } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    takeovers: component("Makes the dispatcher a subclass that replaces its own treatment of `methods`.", {
      name,
      methods,
      script: callback("Recorded as `handle`."),
    }),
  },
  settings: {
    dispatcherName: optional(name, "The dispatcher's name in the container."),
    dispatcherPath: optional(path, "The dispatcher serves only what lies under this prefix."),
    dispatchOptionsRequest: flag("OPTIONS goes through the pipeline."),
    dispatchTraceRequest: flag("TRACE goes through the pipeline."),
  },
} satisfies Concept;

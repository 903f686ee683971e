import { flag, methods, name, optional, path } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    takeovers: component("Makes the dispatcher a subclass that replaces its own treatment of `methods`.", {
      name,
      methods,
      script: callback("Recorded as `handle`."),
    }),
    setUpHooks: component(
      "Makes the dispatcher a subclass with its own setting up of strategies, recorded as `setUp`.",
      {
        name,
        parentOnly: flag("It sets them up from the parent registry, in place of the dispatcher's own."),
      },
    ),
  },
  settings: {
    dispatcherName: optional(name, "The dispatcher's name in the container."),
    dispatcherPath: optional(path, "The dispatcher serves only what lies under this prefix."),
    loadOnStartup: flag("The container starts the dispatcher with the application. Off: at its first request."),
    dispatchOptionsRequest: flag("OPTIONS goes through the pipeline."),
    dispatchTraceRequest: flag("TRACE goes through the pipeline."),
  },
} satisfies Concept;

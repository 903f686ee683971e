import { choice, methods, optional, texts } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { ordered } from "./registries";

export default {
  components: {
    handlerAdapters: component("A handler adapter.", {
      ...ordered,
      kind: choice({
        method: "The built-in one for handler methods.",
        controller: "The built-in one for the kind `controller`.",
        requestHandler: "The built-in one for the kind `requestHandler`.",
        servlet: "The built-in one for the kind `servlet`.",
        custom: "Runs its own script in place of the handlers that it `supports`.",
      }),
      supports: optional(texts, "The names of the handlers that a custom one supports."),
      script: callback("A custom one's work, recorded as `handle`."),
    }),
  },
  settings: {
    supportedMethods: optional(methods, "The adapter of handler methods takes only these methods."),
  },
  errorKinds: {
    "no-adapter": "No handler adapter supports the handler.",
  },
} satisfies Concept;

import { name, optional, texts } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    interceptors: component("Wraps handlers. Interceptors are registered in the order of this list.", {
      name,
      preHandle: callback("Before the handler."),
      postHandle: callback("After the handler, before the view."),
      afterCompletion: callback("At the end, with the unresolved error if there is one."),
      afterConcurrentHandlingStarted: callback("In place of the last two, when async work has started."),
      includes: optional(texts, "It applies only to these patterns."),
      excludes: optional(texts, "It does not apply to these patterns."),
      mapping: optional(name, "It belongs to this mapping alone."),
      handler: optional(name, "It belongs to this handler alone, which is not a handler method."),
    }),
  },
  returns: [
    action(
      "refuse",
      "A preHandle or a filter ends the request here, with the response as it is. It sets no status of its own.",
      {},
    ),
  ],
  effects: [action("clearView", "In postHandle, clears the model-and-view.", {})],
  observations: {
    handler: "The name of the handler that this callback was given; `built-in` for one of the framework's own.",
  },
  patternFields: ["interceptors.includes", "interceptors.excludes"],
} satisfies Concept;

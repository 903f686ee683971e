import { z } from "zod";
import { choice, name, optional, statusCode, textMap, texts } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";
import { ordered, registered } from "./registries";

export const view = action("view", "Returns the name of a view. In postHandle, replaces the view's name.", {
  name: z.string(),
  status: optional(statusCode, "Returns a model-and-view with this status."),
  model: optional(textMap, "Returns a model-and-view with this model."),
});

export default {
  components: {
    views: component(
      "A view. If the application has no `viewResolvers`, these are found by name ahead of the default resolver.",
      { name, render: callback("Renders."), attributes: optional(textMap, "Its static attributes.") },
    ),
    viewResolvers: component("A view resolver.", {
      ...ordered,
      kind: choice({
        named: "Knows the entries of `views` that it lists.",
        resource: "Resolves every name to a path in the application, and knows `redirect:` and `forward:`.",
      }),
      views: optional(texts, "The views that a named one knows."),
      resolveView: callback("When it is asked for a view."),
      prefix: optional(z.string(), "What a resource one puts before the name."),
      suffix: optional(z.string(), "What it puts after."),
    }),
    viewNameTranslators: component(
      "Supplies a view name where there is none. Its well-known name is `viewNameTranslator`.",
      {
        ...registered,
        prefix: optional(z.string(), "Goes before the name."),
        suffix: optional(z.string(), "Goes after the name."),
        translate: callback("Replaces the built-in rule: the name is the `view` returned, or none."),
      },
    ),
  },
  returns: [view, action("viewObject", "Returns the view `name` itself, not its name.", { name })],
  observations: {
    viewName: "The name of the view about to be rendered.",
    viewLocale: "The locale that this view resolver was asked with.",
  },
  errorKinds: {
    "unresolved-view": "There is no view to render.",
    "circular-view": "A resource view points at the request's own path.",
  },
} satisfies Concept;

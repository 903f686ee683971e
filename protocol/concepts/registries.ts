import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import { action, type Concept, component } from "../definition/concept";

export const registered = {
  name,
  registry: optional(
    choice({ parent: "In the parent registry.", refreshed: "In the dispatcher's own, but only after a `refresh`." }),
    "Where it is registered, if not in the dispatcher's own registry.",
  ),
};
export const ordered = { ...registered, order: optional(z.int(), "Lower comes first; without one, it comes last.") };
export type Registered = z.infer<z.ZodObject<typeof ordered>>;

export default {
  components: {
    configurations: component(
      "A location, `name`, that holds the dispatcher's own components. Reading it is recorded as `load`. With any, the dispatcher is handed no registry, and the parent registry is the container's root.",
      { name },
    ),
  },
  effects: [action("refresh", "Refreshes the dispatcher's registry of components.", {})],
  observations: {
    exposed:
      "The dispatcher's own object `name` (`registry`, `localeResolver`, `themeResolver`, `themeSource`, `flashManager`) as the request exposes it: its component's name, or `built-in`.",
    publishedRegistry:
      "What the container holds as the registry of the dispatcher called `name`: `own` if it is the one that the request exposes, `other`, or null.",
  },
  settings: {
    contextConfigLocation: optional(name, "The configuration from which the dispatcher builds its registry."),
    publishContext: flag("The dispatcher publishes its registry to the container."),
    detectAllHandlerMappings: flag("Off: only the mapping named `handlerMapping` is used."),
    detectAllHandlerAdapters: flag("Off: only the adapter named `handlerAdapter` is used."),
    detectAllHandlerExceptionResolvers: flag("Off: only the resolver named `handlerExceptionResolver` is used."),
    detectAllViewResolvers: flag("Off: only the resolver named `viewResolver` is used."),
  },
} satisfies Concept;

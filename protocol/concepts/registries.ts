import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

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
  effects: [action("refresh", "Refreshes the dispatcher's registry of components.", {})],
  observations: {
    exposed:
      "The dispatcher's own object `name` (`registry`, `localeResolver`, `themeResolver`, `themeSource`, `flashManager`) as the request exposes it: its component's name, or `built-in`.",
  },
  settings: {
    detectAllHandlerMappings: flag("Off: only the mapping named `handlerMapping` is used."),
    detectAllHandlerAdapters: flag("Off: only the adapter named `handlerAdapter` is used."),
    detectAllHandlerExceptionResolvers: flag("Off: only the resolver named `handlerExceptionResolver` is used."),
    detectAllViewResolvers: flag("Off: only the resolver named `viewResolver` is used."),
  },
} satisfies Concept;

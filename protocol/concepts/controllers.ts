import { z } from "zod";
import { name, optional } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export const controller = optional(name, "The entry of `controllers` that it belongs to.");

export default {
  components: {
    controllers: component(
      "Groups handler methods with their exception handlers, model methods and binders. Handlers that name no controller share one; other members that name none share one advice, which comes last.",
      {
        name,
        path: optional(z.string(), "A prefix for its handlers' paths."),
        unmarked: optional(z.boolean(), "It is a component, but is not marked as a controller."),
        advice: optional(z.boolean(), "Its members apply to every controller, in the order of this list."),
        order: optional(z.int(), "Advice with a lower order comes first; without one, it comes last."),
        prototype: optional(z.boolean(), "A new instance is made each time that it is looked up."),
      },
    ),
  },
  observations: { instance: "Which instance of its controller the method runs on, counted from 1 as they are made." },
  patternFields: ["controllers.path"],
} satisfies Concept;

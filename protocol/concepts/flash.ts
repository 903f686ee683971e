import { z } from "zod";
import { optional } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    flashManagers: component("Keeps flash attributes in the session. Its well-known name is `flashMapManager`.", {
      ...registered,
      lifetime: optional(z.int(), "Seconds until flash expires; below zero, it is born expired."),
    }),
  },
  observations: {
    inputFlash: "The flash attributes delivered to this request, as an object.",
    outputFlash: "The flash attributes collected for the next request, as an object.",
  },
} satisfies Concept;

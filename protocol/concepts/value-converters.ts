import { z } from "zod";
import { name, optional, textMap } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

export default {
  components: {
    valueConverters: component(
      "Reads a text as a `size`: `entries` has the constant for each text, and it refuses any other. It joins the application's conversion service.",
      {
        name,
        entries: textMap,
        controller: optional(name, "A binder initialiser of this entry of `controllers` registers it instead."),
      },
    ),
  },
  settings: {
    dateFormat: optional(z.string(), "The format of a date that declares none. It needs a conversion service."),
  },
} satisfies Concept;

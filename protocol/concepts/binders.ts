import { name, optional, texts } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { controller } from "./controllers";

export default {
  components: {
    binders: component(
      "A binder initialiser that sets the list of fields that may not be bound, unless that is empty.",
      {
        name,
        disallows: texts,
        controller,
        allows: optional(texts, "It sets the list of the only fields that may be bound."),
        attribute: optional(name, "It runs only for the argument or the model's entry of this name."),
      },
    ),
  },
} satisfies Concept;

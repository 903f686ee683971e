import { z } from "zod";
import { flag, name, optional } from "../definition/basics";
import { type Concept, component } from "../definition/concept";
import { controller } from "./controllers";

export default {
  components: {
    validators: component(
      "A validator of the application's own, which joins the constraints of each argument that is `validated`. It records the call `validate`, and finds fault with the `item` of an order if that is the text `rejects`.",
      { name, rejects: z.string(), controller },
    ),
  },
  fields: {
    handlers: { notBlank: flag("A constraint on the `body` that it returns.") },
    controllers: { validated: flag("It leaves the constraints of its methods to a proxy around it.") },
  },
  settings: {
    validation: flag("Constraints are checked, as in `boot`."),
    validatingProxies: flag("A controller that is `validated` gets its proxy, as in `boot`."),
    globalValidator: optional(name, "The entry of `validators` that all controllers use in place of the constraints."),
  },
  errorKinds: {
    "invalid-value": "A plain argument or a return value breaks its constraint.",
    "constraint-violation": "The proxy around a controller finds a constraint broken.",
  },
} satisfies Concept;

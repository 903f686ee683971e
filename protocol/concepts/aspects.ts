import { z } from "zod";
import { name, optional } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { controller } from "./controllers";

export default {
  components: {
    aspects: component("Puts a controller behind a proxy, and runs around its handlers. The first is outermost.", {
      name,
      controller,
      before: callback("Before the handler."),
      after: callback("After the handler, with its error if it threw."),
    }),
  },
  fields: {
    handlers: {
      bridged: optional(
        z.boolean(),
        "The method implements a generic one, so its class has a bridge method too. Needs the capability `jvm`.",
      ),
    },
  },
  jvmFields: ["handlers.bridged"],
} satisfies Concept;

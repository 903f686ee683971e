import { z } from "zod";
import { choice, dispatchType, name, optional } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    filters: component(
      "The container's wrapper around every servlet, the dispatcher included. The first is outermost.",
      {
        name,
        before: callback("Before the rest of the chain."),
        after: callback("After it, with the error if one came out, which then travels on."),
        dispatches: optional(z.array(dispatchType), "The dispatches that it filters; by default only `request`."),
        urlPatterns: optional(
          z.array(z.string().regex(/^(\/|\*\.).*$/)).min(1),
          "It filters only these: exact paths, prefixes as in `/api/*`, and extensions as in `*.csv`. A star elsewhere stands for itself.",
        ),
        order: optional(
          z.int32(),
          "In `boot` it is a bean with this order, among Boot's own filters. Lower is further out, and those with none come last.",
        ),
        binds: optional(
          choice({ ordinary: "Of the framework's own kind.", foreign: "Of a kind that the dispatcher does not know." }),
          "Binds a request context from before `before` until after `after`.",
        ),
        locale: optional(name, "Binds this locale for as long."),
        user: optional(name, "Passes the request on as this user's."),
      },
    ),
  },
} satisfies Concept;

import { flag, methods, name, optional, texts } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

const group = optional(name, "The entry of `functionalRoutes` that nests it.");

export default {
  components: {
    functionalRoutes: component(
      "A function, with the predicates that must all hold for it; or a group of such. All make one router, in the order of this list.",
      {
        name,
        methods: optional(methods, "The request has one of these methods."),
        paths: optional(texts, "Its path matches one of these patterns. For a group, the start of its path does."),
        params: optional(texts, "Each of these holds for its parameters: `x`, `!x`, `x=v` or `x!=v`."),
        consumes: optional(texts, "Its content type is one of these."),
        accepts: optional(texts, "It accepts one of these types."),
        script: callback(
          "Recorded as `handle`. It has no response to act on, and returns one: a body, data, an entity or a view; by default an empty 200.",
        ),
        nests: flag("It is no function, but the group of the entries that name it."),
        group,
      },
    ),
    routeFilters: component("Wraps the functions of its `group`, or all functions. The first is outermost.", {
      name,
      before: callback("Before the function. What it returns is the response, and the function is not called."),
      after: callback(
        "After it, with the error if one came out. What it returns takes the place of the response or the error.",
      ),
      group,
    }),
  },
  observations: {
    routeVariables: "The path variables that a function or its filter is given, as an object.",
    bodyAsText: "The request's body, as a function has the converters read it into a text.",
    bodyAsData: "The same, into a map.",
  },
  patternFields: ["functionalRoutes.paths"],
} satisfies Concept;

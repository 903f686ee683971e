import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { ordered } from "./registries";

export default {
  components: {
    mappings: component("A handler mapping.", {
      ...ordered,
      kind: choice({
        annotation: "Maps the handler methods.",
        table: "Maps the handlers that name it, which it holds by component name.",
        componentName: "Maps handlers of other kinds that name no mapping: their paths are their component names.",
      }),
      getHandler: callback("When it is asked for a handler."),
      defaultHandler: optional(name, "The handler for all that it does not match."),
      lazy: optional(z.boolean(), "A table looks a handler's name up at the request, not at start-up."),
    }),
  },
  observations: {
    pathVariables:
      "The variables of the matched pattern, as an object from names to texts, decoded as the framework gives them.",
    matchedPattern: "The pattern that matched.",
    matchedHandler: "The name of the handler that the mapping exposed on the request.",
    parsedPath: "The dispatcher's cached path, without context path or dispatcher path.",
    mappingNamed: "The name of the handler whose mapping is called `name`.",
  },
  settings: {
    parsePathPatterns: flag("Handler methods are matched by parsed path patterns; off, by Ant patterns."),
    throwExceptionIfNoHandlerFound: flag("An unmapped request is offered to the exception resolvers."),
  },
  errorKinds: {
    "no-handler": "No mapping has a handler for the request.",
    "ambiguous-mapping": "Two handlers match equally well.",
  },
} satisfies Concept;

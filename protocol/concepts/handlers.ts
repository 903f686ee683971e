import { z } from "zod";
import { choice, name, optional, statusCode, texts } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { controller } from "./controllers";

export const responseStatus = optional(
  z.strictObject({ code: statusCode, reason: optional(z.string(), "Sends the status as an error.") }),
  "A status declared where the handler is registered, as by an annotation. The framework applies it once the handler has returned.",
);

export default {
  components: {
    handlers: component(
      "Handles requests for its `paths`, each of which matches a whole path and no prefix. It records the call `handle`, with or without a script. If no action ends the script, the response is as the script left it: by default an empty 200.",
      {
        name,
        paths: texts.describe(
          "Path patterns in Spring's syntax, without the context path. An empty list is one empty path.",
        ),
        script: callback("Recorded as `handle`. A script that returns no value has answered by itself."),
        kind: optional(
          choice({
            controller: "Is given request and response, and returns a model-and-view or nothing.",
            requestHandler: "Is given request and response, and returns nothing.",
            servlet: "A plain servlet, called by the dispatcher.",
            custom: "An object that no built-in handler adapter supports.",
          }),
          "What it is, if not a handler method. These kinds take no conditions, and are mapped by component name unless they have a `mapping`.",
        ),
        mapping: optional(name, "The table mapping that lists it."),
        create: callback("Called when the component is first needed."),
        controller,
        responseStatus,
        private: optional(z.boolean(), "The method is private. Needs the capability `jvm`."),
      },
    ),
  },
  patternFields: ["handlers.paths"],
  jvmFields: ["handlers.private"],
} satisfies Concept;

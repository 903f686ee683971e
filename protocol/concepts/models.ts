import { z } from "zod";
import { flag, name, optional, textMap, texts } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";
import { controller } from "./controllers";

export default {
  components: {
    modelMethods: component(
      "Supplies the model's entry `attribute` before a handler runs. It records the call `supply`.",
      { name, attribute: name, value: z.string(), controller, supply: callback("Before it gives its value.") },
    ),
  },
  fields: {
    controllers: { sessionAttributes: optional(texts, "Model entries that it keeps in the session.") },
  },
  returns: [action("model", "Returns `entries` as a model with no view.", { entries: textMap })],
  effects: [action("completeSession", "Marks the controller's session attributes as finished with.", {})],
  observations: {
    modelAttribute: "The model's entry `name`.",
  },
  settings: {
    ignoreDefaultModelOnRedirect: flag("A redirect leaves out the handler's default model."),
  },
} satisfies Concept;

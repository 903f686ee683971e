import { choice, flag, name } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action("onDestroy", "Registers a destruction callback, which records the call `destroy` for the actor `name`.", {
      name,
      on: choice({ context: "On the current context's request scope.", handler: "On the handler's own web request." }),
    }),
    action("keepContext", "Keeps the current request context, for `keptAttribute` to use later.", {}),
    action("spawn", "Runs the task `name` on a child thread or task, and waits for it.", { name }),
  ],
  observations: {
    contextOwner: "Who bound the current request context: `dispatcher`, or a filter's name.",
    contextRequestPath: "The path of the request in the current context, with the context path.",
    contextStatus: "The status of the response in the current context.",
    contextAttribute: "The request attribute `name`, read through the current context.",
    contextSessionAttribute: "The session attribute `name`, read through the current context.",
    keptAttribute: "The request attribute `name`, read through the context that `keepContext` kept.",
  },
  settings: {
    threadContextInheritable: flag("A child thread or task inherits the request context."),
  },
} satisfies Concept;

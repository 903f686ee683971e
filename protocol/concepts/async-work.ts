import { z } from "zod";
import { flag, milliseconds, name, optional } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";
import { raise } from "./errors";
import { body, entity } from "./return-values";
import { view } from "./views";

const asyncResult = z.discriminatedUnion("do", [body, view, entity, raise]).meta({ id: "AsyncResult" });
export type AsyncResult = z.infer<typeof asyncResult>;

const timing = {
  timeout: optional(milliseconds, "Its own timeout."),
  timeoutResult: optional(asyncResult, "The result to use at a timeout."),
};

export default {
  components: {
    tasks: component("Work that runs apart from the request's thread. A trace is not settled while one runs.", {
      name,
      script: callback("Recorded as `run`."),
      ...timing,
    }),
    deferredResults: component(
      "A result that some script sets with `complete`. The application has one object for each entry.",
      {
        name,
        ...timing,
        future: flag(
          "It is the language's own future, which has no timing of its own. A handler returns one that is derived from it.",
        ),
      },
    ),
    asyncInterceptors: component("Wraps tasks and deferred results.", {
      name,
      beforeConcurrentHandling: callback("Before the request is suspended."),
      preProcess: callback("Before the task runs, or before the deferred result is awaited."),
      postProcess: callback("With the result; an error result is recorded as the error."),
      handleTimeout: callback("At a timeout. A returned value becomes the result."),
      afterCompletion: callback("When the async request is over."),
    }),
    executors: component("Runs the tasks that handlers return. Only the first is used.", {
      name,
      execute: callback("When it is handed a task."),
      afterTask: callback("On the executor's thread, when the task and all that wraps it are over."),
    }),
  },
  returns: [
    action("task", "Returns the task `name`, for the framework to run.", { name }),
    action("deferred", "Returns the deferred result `name`.", { name }),
  ],
  effects: [
    action("complete", "Sets the deferred result `name`. A `throw` sets it to that error.", {
      name,
      result: asyncResult,
    }),
  ],
  observations: {
    executor: "The name of the executor that runs this code.",
    accepted: "Whether this script's last `complete` was accepted.",
  },
  settings: {
    asyncTimeout: optional(milliseconds, "The default timeout of async work."),
  },
  errorKinds: {
    "async-timeout": "Async work timed out.",
  },
} satisfies Concept;

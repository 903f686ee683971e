import type { AsyncResult } from "../../protocol";
import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    task: () => watched("tasks", "script"),
    "deferred result": () => entryOf("deferredResults"),
    future: () => entryOf("deferredResults", { future: true }),
    "async interceptor": () =>
      watched("asyncInterceptors", "preProcess", {
        beforeConcurrentHandling: [],
        postProcess: [],
        handleTimeout: [],
        afterCompletion: [],
      }),
    executor: () => watched("executors", "execute"),
  },
  // The schema refuses a result that can't be an async one.
  traits: {
    "times out after {int} ms": (timeout) => ({ timeout }),
    "falls back on {result}": (result) => ({ timeoutResult: result as AsyncResult }),
  },
  actions: {
    "completes {string} with {result}": (name, result) => [{ do: "complete", name, result: result as AsyncResult }],
  },
  results: {
    "the task {string}": (name) => ({ do: "task", name }),
    "the deferred result {string}": (name) => ({ do: "deferred", name }),
    "the future {string}": (name) => ({ do: "deferred", name }),
  },
  observations: {
    "the executor": () => ({ what: "executor" }),
    "whether that was accepted": () => ({ what: "accepted" }),
  },
});

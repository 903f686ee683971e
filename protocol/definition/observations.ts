import type { z } from "zod";
import { choice } from "./basics";

export const observable = choice({
  method: "The request's method.",
  path: "The request's path as the container shows it to this dispatch, with the context path.",
  parameter: "The values of the query, form or multipart field `name`, as a list.",
  requestBody: "The request's body as UTF-8 text.",
  multipart: "Whether the request has been resolved as multipart.",
  files: "The uploads under `name`, each as `filename (type): content`.",
  pathVariables: "The variables of the matched pattern, as an object.",
  matchedPattern: "The pattern that matched.",
  matchedHandler: "The name of the handler that the mapping exposed on the request.",
  parsedPath: "The dispatcher's cached path, without context path or dispatcher path.",
  handler: "The name of the handler that this callback was given; `built-in` for one of the framework's own.",
  mappingNamed: "The name of the handler whose mapping is called `name`.",
  argument: "The handler's argument `name`. One bound by type is shown as the name of that type.",
  attribute: "The request attribute `name`.",
  sessionAttribute: "The session attribute `name`. Reading it starts no session.",
  modelAttribute: "The model's entry `name`.",
  inputFlash: "The flash attributes delivered to this request, as an object.",
  outputFlash: "The flash attributes collected for the next request, as an object.",
  viewName: "The name of the view about to be rendered.",
  viewLocale: "The locale that this view resolver was asked with.",
  committed: "Whether the response is committed.",
  locale: "The locale bound to the current task, as a language tag.",
  theme: "The name of the request's theme.",
  exposed:
    "The dispatcher's own object `name` (`registry`, `localeResolver`, `themeResolver`, `themeSource`, `flashManager`) as the request exposes it: its component's name, or `built-in`.",
  contextOwner: "Who bound the current request context: `dispatcher`, or a filter's name.",
  contextRequestPath: "The path of the request in the current context, with the context path.",
  contextStatus: "The status of the response in the current context.",
  contextAttribute: "The request attribute `name`, read through the current context.",
  contextSessionAttribute: "The session attribute `name`, read through the current context.",
  keptAttribute: "The request attribute `name`, read through the context that `keepContext` kept.",
  executor: "The name of the executor that runs this code.",
  accepted: "Whether this script's last `complete` was accepted.",
  errorAttribute: "The container's error attribute `name`: `status`, `error` (as a kind) or `path`.",
  errorDetail:
    "What the error given to this callback says: `method` and `url` of an unmapped request, or the sorted `components` that it names.",
  event:
    "The field `name` of the request-handled event: `url`, `clientAddress`, `method`, `dispatcherName`, `sessionId`, `user`, `duration` or `status`.",
});
export type Observable = z.infer<typeof observable>;

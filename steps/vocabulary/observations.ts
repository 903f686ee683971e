import type { Observable } from "../../protocol";
import { oneOf } from "./grammar";

export interface Observation {
  what: Observable | "log";
  name?: string;
}

const plain = (what: Observable) => (): Observation => ({ what });
const named =
  (what: Observation["what"]) =>
  (name: string): Observation => ({ what, name });

export const observation = oneOf<Observation>("observation", "What a script can note.", {
  "the method": plain("method"),
  "the path": plain("path"),
  "the parameter {string}": named("parameter"),
  "the request body": plain("requestBody"),
  "whether it is multipart": plain("multipart"),
  "the files {string}": named("files"),
  "the path variables": plain("pathVariables"),
  "the matched pattern": plain("matchedPattern"),
  "the matched handler": plain("matchedHandler"),
  "the parsed path": plain("parsedPath"),
  "the handler": plain("handler"),
  "the mapping named {string}": named("mappingNamed"),
  "the argument {string}": named("argument"),
  "the attribute {string}": named("attribute"),
  "the session attribute {string}": named("sessionAttribute"),
  "the model attribute {string}": named("modelAttribute"),
  "the input flash": plain("inputFlash"),
  "the output flash": plain("outputFlash"),
  "the view name": plain("viewName"),
  "the view's locale": plain("viewLocale"),
  "whether the response is committed": plain("committed"),
  "the locale": plain("locale"),
  "the theme": plain("theme"),
  "the exposed {string}": named("exposed"),
  "the context's owner": plain("contextOwner"),
  "the context's path": plain("contextRequestPath"),
  "the context's status": plain("contextStatus"),
  "the context's attribute {string}": named("contextAttribute"),
  "the context's session attribute {string}": named("contextSessionAttribute"),
  "the kept context's attribute {string}": named("keptAttribute"),
  "the executor": plain("executor"),
  "whether that was accepted": plain("accepted"),
  "the error attribute {string}": named("errorAttribute"),
  "the error's {string}": named("errorDetail"),
  "the event's {string}": named("event"),
  "the logged {string}": named("log"),
});

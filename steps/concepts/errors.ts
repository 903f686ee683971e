import type { ErrorType } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    category: ErrorType["category"];
  }
}

wordFor("category", "The family of an error that is no ordinary one.", {
  "I/O": "io",
  servlet: "servlet",
  fatal: "fatal",
});

export default phrases({
  components: { error: () => entryOf("errors") },
  traits: {
    "is a kind of {string}": (parent) => ({ extends: parent }),
    "is caused by {string}": (cause) => ({ cause }),
    "carries the status {int} with the reason {string}": (status, reason) => ({ carries: { status, reason } }),
    "is a(n) {category} error": (category) => ({ category }),
  },
  properties: { view: "view" },
  qualities: { "a bare throwable": "bare" },
  actions: { "throws {string}": (error) => [{ do: "throw", error }] },
  results: { "the error {string}": (error) => ({ do: "throw", error }) },
  observations: {
    "the error's {string}": (name) => ({ what: "errorDetail", name }),
    "the reason for the status": () => ({ what: "errorReason" }),
    "the error's header {string}": (name) => ({ what: "errorHeader", name }),
  },
});

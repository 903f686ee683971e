import { phrases } from "../grammar/concept";

export default phrases({
  actions: {
    "sets the status {int}": (code) => [{ do: "status", code }],
    "sets the header {string} to {string}": (name, value) => [{ do: "header", name, value }],
    "writes {string}": (text) => [{ do: "write", text }],
    "commits the response": () => [{ do: "flush" }],
    "sends the error {int}": (code) => [{ do: "sendError", code }],
    "sends a redirect to {path}": (path) => [{ do: "redirect", path }],
  },
  observations: {
    "whether the response is committed": () => ({ what: "committed" }),
  },
});

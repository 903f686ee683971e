import { phrases } from "../grammar/concept";

export default phrases({
  observations: {
    "the method": () => ({ what: "method" }),
    "the path": () => ({ what: "path" }),
    "the parameter {string}": (name) => ({ what: "parameter", name }),
    "the request body": () => ({ what: "requestBody" }),
  },
});

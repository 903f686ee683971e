import type { Observable } from "../../protocol";
import { phrases } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    urlBase: Observable;
  }
}

wordFor("urlBase", "How much of the request's URL a built one starts with.", {
  request: "urlFromRequest",
  "context path": "urlFromContextPath",
  "servlet prefix": "urlFromServletPrefix",
});

export default phrases({
  observations: { "the URL built from the {urlBase} and {string}": (what, name) => ({ what, name }) },
});

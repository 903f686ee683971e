import { phrases } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";

export default phrases({
  observations: {
    "the method": () => ({ what: "method" }),
    "the path": () => ({ what: "path" }),
    "the URL": () => ({ what: "url" }),
    "the header {string}": (name) => ({ what: "header", name }),
    "the parameter {string}": (name) => ({ what: "parameter", name }),
    "the request body": () => ({ what: "requestBody" }),
  },
  steps({ When }) {
    When(
      "{client} sends {method} {path} as a URL of {string}",
      UNTIMED,
      means(
        "The request's target is a whole URL with this origin, as for a proxy. The connection and Host stay the application's.",
        async (scenario, client, method, path, origin) =>
          scenario.send(client, { method, path: (await scenario.app()).expand(origin) + path, headers: [] }),
      ),
    );
  },
});

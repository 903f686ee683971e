import { phrases, watched } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";

export default phrases({
  components: {
    "plain servlet": () => ({
      ...watched("servlets", "script"),
      routeFields: ({ methods = [], paths }) => ({ methods, path: paths.join(" ") }),
    }),
  },
  steps({ When }) {
    When(
      "{client} sends {method} to the context path, followed by {string}",
      UNTIMED,
      means("What follows need not start with a slash, and may be nothing.", (scenario, client, method, path) => {
        scenario.require("contextPath");
        return scenario.send(client, { method, path, headers: [] });
      }),
    );
  },
});

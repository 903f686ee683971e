import { phrases, watched } from "../grammar/concept";
import { means, UNTIMED } from "../grammar/step";

export default phrases({
  components: {
    "plain servlet": () => ({
      ...watched("servlets", "script"),
      routeFields: ({ methods = [], paths }) => ({ methods, path: paths.join(" ") }),
    }),
  },
  steps({ Given, When }) {
    Given(
      "the application lies under a context path",
      means("The scenario would show nothing at the root of a port, so it is `unsupported` there.", ({ draft }) => {
        draft.needsContextPath = true;
      }),
    );
    When(
      "{client} sends {method} to the context path, followed by {string}",
      UNTIMED,
      means("What follows need not start with a slash, and may be nothing.", (scenario, client, method, path) => {
        scenario.requireContextPath();
        scenario.require("contextPath");
        return scenario.send(client, { method, path, headers: [] });
      }),
    );
  },
});

import { phrases } from "../grammar/concept";
import { means } from "../grammar/step";

export default phrases({
  observations: {
    "the error attribute {string}": (name) => ({ what: "errorAttribute", name }),
  },
  steps({ Given }) {
    Given(
      "an error page at {path}",
      means("The container dispatches every error there.", ({ draft }, path) => draft.append("errorPages", { path })),
    );
    Given(
      "an error page at {path} for status {int}",
      means("The container dispatches errors of one status there.", ({ draft }, path, status) =>
        draft.append("errorPages", { path, status }),
      ),
    );
  },
});

import { entryOf, phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { pairsIn } from "../grammar/tables";

export default phrases({
  components: {
    "static folder": () => ({
      ...entryOf("resources", { files: {} }),
      routeFields: ({ paths }) => ({ path: paths.join(" ") }),
    }),
  },
  traits: { "may be cached for {int} seconds": (cacheSeconds) => ({ cacheSeconds }) },
  steps({ Given }) {
    Given(
      "{string} holds the files:",
      means("A static folder's files, each a row of name and content.", ({ draft }, name, table) => {
        draft.find(name).fields.files = pairsIn(table);
      }),
    );
  },
});

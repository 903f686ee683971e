import { entryOf, phrases } from "../grammar/concept";
import { means } from "../grammar/step";
import { pairsIn } from "../grammar/tables";

export default phrases({
  components: {
    "static folder": () => ({
      ...entryOf("resources", { files: {} }),
      routeFields: ({ paths }) => ({ path: paths.join(" ") }),
      ownerField: "folder",
    }),
    "further location": () => entryOf("furtherLocations", { files: {} }),
  },
  properties: { "cache directives": "cacheDirectives" },
  traits: { "may be cached for {int} seconds": (cacheSeconds) => ({ cacheSeconds }) },
  steps({ Given }) {
    Given(
      "{string} holds the files:",
      means(
        "The files of a static folder or a further location, each a row of name and content.",
        ({ draft }, name, table) => {
          draft.find(name).fields.files = pairsIn(table);
        },
      ),
    );
  },
});

import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    "plain servlet": () => ({
      ...watched("servlets", "script"),
      routeFields: ({ methods = [], paths }) => ({ methods, path: paths.join(" ") }),
    }),
  },
});

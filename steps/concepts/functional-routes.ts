import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    function: () => watched("functionalRoutes", "script"),
    "route group": () => ({ ...entryOf("functionalRoutes", { nests: true }), ownerField: "group" }),
    "route filter": () => watched("routeFilters", "before", { after: [] }),
  },
  traits: { "requires a client that accepts {names}": (accepts) => ({ accepts }) },
  observations: {
    "the route's variables": () => ({ what: "routeVariables" }),
    "the body as text": () => ({ what: "bodyAsText" }),
    "the body as data": () => ({ what: "bodyAsData" }),
  },
});

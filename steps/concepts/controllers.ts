import { ScenarioError } from "../failures";
import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: {
    controller: () => ({ ...entryOf("controllers"), ownerField: "controller" }),
    advice: () => ({ ...entryOf("controllers", { advice: true }), ownerField: "controller" }),
  },
  traits: {
    "belongs to {string}": (owner) => (_component, draft) => {
      const { ownerField } = draft.find(owner).kind;
      if (!ownerField)
        throw new ScenarioError(
          `Nothing can belong to "${owner}": it is no controller, mapping, handler, route group or static folder.`,
        );
      return { [ownerField]: owner };
    },
    "has the prefix {string}":
      (prefix) =>
      ({ kind }) =>
        kind.list === "controllers" ? { path: prefix } : { prefix },
  },
  qualities: { "not marked as a controller": "unmarked", "a prototype": "prototype" },
  observations: { "the controller's instance": () => ({ what: "instance" }) },
});

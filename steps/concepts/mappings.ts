import type { Mapping } from "../../protocol";
import { phrases, watched } from "../grammar/concept";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    mappingKind: Mapping["kind"];
  }
}

wordFor("mappingKind", "How a mapping finds its handlers.", {
  annotation: "annotation",
  table: "table",
  "component-name": "componentName",
});

export default phrases({
  components: {
    "{mappingKind} mapping": (kind) => ({ ...watched("mappings", "getHandler", { kind }), ownerField: "mapping" }),
  },
  properties: { "default handler": "defaultHandler" },
  qualities: { lazy: "lazy" },
  observations: {
    "the path variables": () => ({ what: "pathVariables" }),
    "the matched pattern": () => ({ what: "matchedPattern" }),
    "the matched handler": () => ({ what: "matchedHandler" }),
    "the parsed path": () => ({ what: "parsedPath" }),
    "the mapping named {string}": (name) => ({ what: "mappingNamed", name }),
  },
});

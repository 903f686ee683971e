import type { Filter } from "../../protocol";
import { entryOf, phrases } from "../grammar/concept";
import { idleFilterFields } from "../grammar/idle-filter-fields";
import { wordFor } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    filterKind: Partial<Filter>;
  }
}

wordFor("filterKind", "What a built-in filter does.", {
  encoding: { kind: "encoding" },
  "form-content": { kind: "formContent" },
  "hidden-method": { kind: "hiddenMethod" },
  "forwarded-header": { kind: "forwarded" },
  ETag: { kind: "etag" },
  "slash-trimming": { kind: "trimsSlash" },
  "slash-redirecting": { kind: "redirectsSlash" },
  CORS: { cors: {} },
});

export default phrases({
  components: {
    "built-in {filterKind} filter": (fields) => ({ ...entryOf("filters", fields), idleFields: idleFilterFields }),
  },
  traits: { "asks for the dispatches {names}": (names) => ({ asksFor: names as Filter["asksFor"] }) },
  properties: { charset: "charset" },
  qualities: { forced: "forced", "once per request": "once" },
});

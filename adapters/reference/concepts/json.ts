import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  returns: { decimal: { value: ({ digits }) => library.body(library.jsonNumber(digits)) } },
} satisfies Translation<"json">;

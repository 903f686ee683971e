import type { ActionOf } from "../../protocol";
import { phrases } from "../grammar/concept";
import { readRow, yesOrNo } from "../grammar/tables";

const ATTRIBUTES = { path: String, maxAge: Number, secure: yesOrNo, httpOnly: yesOrNo, sameSite: String };

export default phrases({
  actions: {
    "sets the cookie {string} to {string}": (name, value) => [{ do: "cookie", name, value }],
    "sets the cookie {string} to {string} with {entries}": (name, value, attributes) => [
      { ...readRow(attributes, ATTRIBUTES), do: "cookie", name, value } as ActionOf<"cookie">,
    ],
  },
});

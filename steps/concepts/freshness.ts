import type { ActionOf } from "../../protocol";
import { phrases } from "../grammar/concept";
import { oneOf } from "../grammar/parameters";

declare module "../grammar/values" {
  interface ParameterValues {
    validators: Omit<ActionOf<"checkNotModified">, "do">;
  }
}

oneOf("validators", "What a conditional request is checked against.", {
  "(the time ){time}": (lastModified) => ({ lastModified }),
  "the ETag {string}": (etag) => ({ etag }),
  "the ETag {string} and the time {time}": (etag, lastModified) => ({ etag, lastModified }),
});

export default phrases({
  traits: { "was last modified at {time}": (lastModified) => ({ lastModified }) },
  actions: { "checks the request against {validators}": (validators) => [{ do: "checkNotModified", ...validators }] },
});

import type { ComponentOf } from "../../protocol";
import type { ComponentKind } from "../draft";
import { phrases, watched } from "../grammar/concept";

/** With no kind, a handler method. */
export const handlerOfKind = (kind?: ComponentOf<"handlers">["kind"]): ComponentKind => ({
  ...watched("handlers", "script", { paths: [], ...(kind && { kind }) }),
  ownerField: "handler",
});

export default phrases({
  components: {
    handler: () => handlerOfKind(),
    "simple controller": () => handlerOfKind("controller"),
    "request handler": () => handlerOfKind("requestHandler"),
    "servlet handler": () => handlerOfKind("servlet"),
    "custom handler": () => handlerOfKind("custom"),
  },
  traits: {
    "declares the status {int}":
      (code) =>
      ({ kind }) =>
        kind.list === "errors" || kind.list === "viewControllers" ? { status: code } : { responseStatus: { code } },
    "declares the status {int} with the reason {string}": (code, reason) => ({ responseStatus: { code, reason } }),
  },
  qualities: { private: "private" },
});

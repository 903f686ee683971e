import type { Scope } from "../../../protocol";
import * as library from "../../../reference-impl";
import { needed, requestOf } from "../support";
import type { Call, Translation } from "../translation";

interface Store {
  set(name: string, value: unknown): unknown;
  delete(name: string): unknown;
}

function storeFor(call: Call, scope: Scope | undefined): Store {
  const request = requestOf(call);
  switch (scope) {
    case undefined:
      return request.attributes;
    case "session":
      return request.requireSession();
    case "context":
    case "contextSession": {
      const context = needed(library.currentContext(), "context");
      const within = scope === "context" ? "request" : "session";
      return { set: (name, value) => context.set(name, value, within), delete: (name) => context.delete(name, within) };
    }
    case "model":
      return needed(call.model, "model");
    case "redirect":
      return needed(call.invocation, "redirect attributes").redirectAttributes.attributes;
    case "flash":
      return needed(call.invocation, "redirect attributes").redirectAttributes.flash;
    case "outputFlash":
      return needed(library.OUTPUT_FLASH.get(request), "output flash");
    case "inputFlash":
      return needed(library.INPUT_FLASH.get(request), "input flash") as library.Model;
  }
}

export default {
  effects: {
    setAttribute: ({ name, value, scope }, call) => storeFor(call, scope).set(name, structuredClone(value)),
    removeAttribute: ({ name, scope }, call) => storeFor(call, scope).delete(name),
  },
  observations: { attribute: ({ request }, name) => request.attributes.get(name) },
} satisfies Translation<"attributes">;

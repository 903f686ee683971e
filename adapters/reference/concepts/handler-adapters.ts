import type { ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

const ADAPTERS = {
  method: library.methodAdapter,
  controller: library.controllerAdapter,
  requestHandler: library.requestHandlerAdapter,
  servlet: library.servletAdapter,
};

function handlerAdapter(
  stage: Stage,
  { name: actor, kind, supports = [], script = [] }: ComponentOf<"handlerAdapters">,
): library.Factory<library.HandlerAdapter> {
  if (kind !== "custom") return ADAPTERS[kind];
  return () => ({
    supports: ({ name = "built-in" }) => supports.includes(name),
    handle: async (dispatch, handler) =>
      stage.modelAndView(await stage.runWriting({ actor, ...dispatch, handler }, "handle", script)),
  });
}

export default {
  strategies: (stage, register) => ({
    handlerAdapters: register(stage.all("handlerAdapters"), (described) => handlerAdapter(stage, described)),
  }),
} satisfies Translation<"handlerAdapters">;

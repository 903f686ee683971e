import { type ComponentOf, Unsupported } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

const RESOLVERS = {
  exceptionHandlers: library.exceptionHandlerResolver,
  declaredStatus: library.declaredStatusResolver,
  standard: library.standardResolver,
};

function exceptionResolver(
  stage: Stage,
  { name: actor, kind, forSimpleControllers, resolveException }: ComponentOf<"exceptionResolvers">,
): library.Factory<library.ExceptionResolver> {
  if (forSimpleControllers) {
    if (kind !== "exceptionHandlers")
      throw new Unsupported(`${actor} calls no exception handlers, so it can't be limited to simple controllers.`);
    return library.exceptionHandlerResolverFor((handler) => handler.kind === "controller");
  }
  if (kind) return RESOLVERS[kind];
  return () => async (dispatch, error, handler) =>
    stage.modelAndView(
      await stage.runWriting({ actor, ...dispatch, error, handler }, "resolveException", resolveException),
    );
}

export default {
  strategies: (stage, register) => ({
    exceptionResolvers: register(stage.all("exceptionResolvers"), (described) => exceptionResolver(stage, described)),
  }),
  returns: { handled: { modelAndView: () => new library.ModelAndView() } },
} satisfies Translation<"exceptionResolvers">;

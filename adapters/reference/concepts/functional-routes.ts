import type { ComponentOf, ReturnAction } from "../../../protocol";
import * as library from "../../../reference-impl";
import { needed } from "../support";
import type { Call, Stage, Translation } from "../translation";

declare module "../translation" {
  interface Call {
    functionCall?: library.FunctionCall;
  }
}

const callOf = (actor: string, functionCall: library.FunctionCall): Call => ({
  actor,
  request: functionCall.request,
  functionCall,
});

const given = ({ functionCall }: Call): library.FunctionCall => needed(functionCall, "functional route");

/** The library refuses a value that is no result of a function. */
const resultOf = (stage: Stage, call: Call, returned: ReturnAction | undefined): library.FunctionResult =>
  stage.modelAndView(returned) ??
  ((stage.methodResult(call, returned) ?? library.entity({})) as library.FunctionResult);

const filter =
  (stage: Stage, { name, before, after }: ComponentOf<"routeFilters">): library.RouteFilter =>
  async (functionCall, next) => {
    const call = callOf(name, functionCall);
    const early = await stage.run(call, "before", before);
    if (early) return resultOf(stage, call, early);
    let inner: library.FunctionResult;
    try {
      inner = await next(functionCall);
    } catch (error) {
      const rescue = await stage.run({ ...call, error }, "after", after);
      if (!rescue) throw error;
      return resultOf(stage, call, rescue);
    }
    const replacement = await stage.run(call, "after", after);
    return replacement ? resultOf(stage, call, replacement) : inner;
  };

function route(stage: Stage, described: ComponentOf<"functionalRoutes">): library.FunctionalRoute {
  const { name, methods, paths, params, consumes, accepts, nests, script = [] } = described;
  const predicates = { name, methods, paths, params, consumes, accepts };
  if (nests) return { ...predicates, ...groupNamed(stage, name) };
  return {
    ...predicates,
    async handle(functionCall) {
      const call = callOf(name, functionCall);
      return resultOf(stage, call, await stage.run(call, "handle", script));
    },
  };
}

function groupNamed(stage: Stage, name?: string): library.RouteGroup {
  const isMember = ({ group }: { group?: string }): boolean => group === name;
  const [routes, filters] = [
    stage.all("functionalRoutes").filter(isMember),
    stage.all("routeFilters").filter(isMember),
  ];
  return { routes: routes.map((each) => route(stage, each)), filters: filters.map((each) => filter(stage, each)) };
}

export default {
  registry: (stage) => (stage.all("functionalRoutes").length > 0 ? { functionalRoutes: [groupNamed(stage)] } : {}),
  observations: {
    routeVariables: (call) => given(call).variables,
    bodyAsText: (call) => given(call).read("text"),
    bodyAsData: (call) => given(call).read("map"),
  },
} satisfies Translation<"functionalRoutes">;

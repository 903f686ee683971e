import { type Handler, isReturn, type Script } from "../../../protocol";
import type * as library from "../../../reference-impl";
import { callOf } from "../support";
import type { Call, Stage, Translation } from "../translation";
import { interceptorsOf } from "./interceptors";
import { scriptedServlet } from "./servlets";

/** The body of a method. One that returns no value has taken the response. */
export async function runMethod(stage: Stage, call: Call, script: Script = []): Promise<unknown> {
  const returned = await stage.run(call, "handle", script);
  return script.some(isReturn) ? stage.methodResult(call, returned) : call.response;
}

const routesOf = (stage: Stage, owner?: string): library.Route[] =>
  stage
    .all("handlers")
    .filter(({ kind, controller }) => !kind && controller === owner)
    .map((described) => ({
      name: described.name,
      paths: described.paths,
      responseStatus: described.responseStatus,
      handle: (invocation) => runMethod(stage, callOf(described.name, invocation), described.script),
      ...stage.gather("route", described),
    }));

function createHandler(stage: Stage, described: Handler): library.Handler {
  const { name: actor, kind = "custom", script = [], create } = described;
  if (create) stage.record({ actor }, "create");
  const interceptors = interceptorsOf(stage, actor);
  if (kind === "custom") return { kind, interceptors };
  if (kind !== "controller") return { kind, interceptors, handle: scriptedServlet(stage, actor, script) };
  return {
    kind,
    interceptors,
    ...stage.gather("servletLike", described),
    handle: async (dispatch) => stage.modelAndView(await stage.runWriting({ actor, ...dispatch }, "handle", script)),
  };
}

export default {
  registry: (stage) => ({
    routes: routesOf(stage),
    handlers: stage
      .all("handlers")
      .filter(({ kind }) => kind)
      .map((described) => ({
        name: described.name,
        aliases: described.mapping ? [] : described.paths,
        create: () => createHandler(stage, described),
      })),
  }),
  controller: (stage, described) => (described ? { routes: routesOf(stage, described.name) } : {}),
} satisfies Translation<"handlers">;

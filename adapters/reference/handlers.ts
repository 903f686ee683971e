import { type Argument, type Handler, isReturn, type Script } from "../../protocol";
import type * as Library from "../../reference-impl";
import { interceptorsOf } from "./interceptors";
import { interfaceResult, methodResult, Receipt } from "./return-values";
import { run, runWriting } from "./script";
import type { Call, Stage } from "./stage";

const PROFILE: Library.ObjectType = { name: "profile", fields: { name: "text", age: "integer", role: "text" } };

const argument = ({ from, type, ...rest }: Argument): Library.Argument => ({
  ...rest,
  from: from === "unmarked" ? undefined : from,
  type: type === "profile" ? PROFILE : type,
});

const callOf = (actor: string, invocation: Library.Invocation): Call => {
  const { request, response, model } = invocation;
  return { actor, request, response, model, invocation };
};

function method(stage: Stage, actor: string, script: Script = [], catching = false): Library.Method["handle"] {
  return async (invocation) => {
    const call = { ...callOf(actor, invocation), error: catching ? invocation.args.error : undefined };
    const returned = await run(stage, call, "handle", script);
    return script.some(isReturn) ? methodResult(stage, call, returned) : invocation.response;
  };
}

export function routesOf(stage: Stage, owner?: string): Library.Route[] {
  return stage
    .all("handlers")
    .filter(({ kind, controller }) => !kind && controller === owner)
    .map((handler) => ({
      ...handler,
      arguments: handler.arguments?.map(argument),
      handle: method(stage, handler.name, handler.script),
    }));
}

function membersOf(stage: Stage, owner?: string): Library.Controller {
  const owned = ({ controller }: { controller?: string }): boolean => controller === owner;
  return {
    exceptionHandlers: stage
      .all("exceptionHandlers")
      .filter(owned)
      .map(({ name, catches, responseStatus, script }) => ({
        name,
        responseStatus,
        catches: stage.errors.caughtBy(catches),
        arguments: [{ name: "error", type: { name: "error", fields: {} } }],
        handle: method(stage, name, script, true),
      })),
    modelMethods: stage
      .all("modelMethods")
      .filter(owned)
      .map(({ name, attribute, value }) => ({
        attribute,
        supply({ request }) {
          stage.record({ actor: name, request }, "supply");
          return value;
        },
      })),
    binderInitialisers: stage
      .all("binders")
      .filter(owned)
      .map(({ disallows }) => (binder) => {
        binder.disallowed = disallows;
      }),
  };
}

export const controllersOf = (stage: Stage): Library.Controller[] => [
  ...stage.all("controllers").map((controller) => ({
    ...controller,
    ...membersOf(stage, controller.name),
    routes: routesOf(stage, controller.name),
  })),
  { advice: true, ...membersOf(stage) },
];

export const scriptedServlet =
  (stage: Stage, actor: string, script: Script = []): Library.Servlet =>
  async (request, response) =>
    void (await runWriting(stage, { actor, request, response }, "handle", script));

export function reportedTime(
  stage: Stage,
  actor: string,
  time: number | undefined,
): ((request: Library.Request) => number) | undefined {
  if (time === undefined) return undefined;
  return (request) => {
    stage.record({ actor, request }, "lastModified");
    return time;
  };
}

function createHandler(
  stage: Stage,
  { name: actor, kind = "custom", script = [], lastModified, create }: Handler,
): Library.Handler {
  if (create) stage.record({ actor }, "create");
  const interceptors = interceptorsOf(stage, actor);
  if (kind === "custom") return { kind, interceptors };
  if (kind !== "controller") return { kind, interceptors, handle: scriptedServlet(stage, actor, script) };
  return {
    kind,
    interceptors,
    lastModified: reportedTime(stage, actor, lastModified),
    handle: async (dispatch) =>
      interfaceResult(stage, await runWriting(stage, { actor, ...dispatch }, "handle", script)),
  };
}

export const handlerComponentsOf = (stage: Stage): Library.HandlerComponent[] =>
  stage
    .all("handlers")
    .filter(({ kind }) => kind)
    .map((handler) => ({
      name: handler.name,
      aliases: handler.mapping ? [] : handler.paths,
      create: () => createHandler(stage, handler),
    }));

export const argumentResolversOf = (stage: Stage): Library.ArgumentResolver[] =>
  stage.all("argumentResolvers").map(({ name: actor, argument: supported, value }) => ({
    supports: ({ name }) => name === supported,
    resolve(_argument, { request }) {
      stage.record({ actor, request }, "resolveArgument");
      return value;
    },
  }));

const CLAIMS = {
  receipt: (value: unknown) => value instanceof Receipt,
  number: (value: unknown) => typeof value === "number",
  text: (value: unknown) => typeof value === "string",
};

export const returnValueHandlersOf = (stage: Stage): Library.ReturnValueHandler[] =>
  stage.all("returnValueHandlers").map(({ name, supports, script = [] }) => ({
    supports: CLAIMS[supports],
    async handle(_value, invocation) {
      await runWriting(stage, callOf(name, invocation), "handleReturnValue", script);
      invocation.handled = true;
    },
  }));

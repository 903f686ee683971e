import { type Action, type ActionOf, isReturn, type ReturnAction, type Script } from "../../protocol";
import {
  BEHAVIOURS,
  checkNotModified,
  currentContext,
  INPUT_FLASH,
  type Model,
  OUTPUT_FLASH,
  STRATEGIES,
  spawn,
} from "../../reference-impl";
import { observe } from "./observations";
import { asyncResult, deferredResult } from "./return-values";
import type { Call, Stage } from "./stage";

/** A script can use only what its callback was handed. */
export function needed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`This callback has no ${what}.`);
  return value;
}

/** Records a callback and runs its script, if it has one. Gives the action that returned a value. */
export async function run(
  stage: Stage,
  call: Call,
  callback: string,
  script: Script | undefined,
): Promise<ReturnAction | undefined> {
  if (!script) return undefined;
  stage.record(call, callback);
  for (const action of script) {
    if (isReturn(action)) return action;
    if (action.do !== "checkNotModified") await perform(stage, call, action);
    else if (isNotModified(stage, call, action)) return undefined;
  }
  return undefined;
}

/** For a callback with no return value, to which `body` means "write this". */
export async function runWriting(
  stage: Stage,
  call: Call,
  callback: string,
  script: Script | undefined,
): Promise<ReturnAction | undefined> {
  const returned = await run(stage, call, callback, script);
  if (returned?.do === "body") needed(call.response, "response").write(returned.text);
  return returned;
}

function isNotModified(
  stage: Stage,
  { invocation, request, response }: Call,
  validators: ActionOf<"checkNotModified">,
): boolean {
  if (invocation) return invocation.checkNotModified(validators);
  const dispatch = { request: needed(request, "request"), response: needed(response, "response") };
  return checkNotModified(dispatch, validators, BEHAVIOURS[stage.profile]);
}

interface Store {
  set(name: string, value: unknown): unknown;
  delete(name: string): unknown;
}

function storeFor(call: Call, scope: ActionOf<"setAttribute">["scope"]): Store {
  const request = needed(call.request, "request");
  switch (scope) {
    case undefined:
      return request.attributes;
    case "session":
      return request.requireSession();
    case "context":
    case "contextSession": {
      const context = needed(currentContext(), "context");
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
      return needed(OUTPUT_FLASH.get(request), "output flash");
    case "inputFlash":
      return needed(INPUT_FLASH.get(request), "input flash") as Model;
  }
}

async function perform(
  stage: Stage,
  call: Call,
  action: Exclude<Action, ReturnAction | ActionOf<"checkNotModified">>,
): Promise<unknown> {
  const request = () => needed(call.request, "request");
  const response = () => needed(call.response, "response");
  switch (action.do) {
    case "status":
      return Object.assign(response(), { status: action.code });
    case "header":
      return response().setHeader(action.name, action.value);
    case "write":
      return response().write(action.text);
    case "flush":
      return response().flush();
    case "sendError":
      return response().sendError(action.code);
    case "redirect":
      return response().redirect(request().contextPath + action.path);
    case "include":
      return request().include(action.path);
    case "forward":
      return request().forward(action.path, response());
    case "setAttribute":
      return storeFor(call, action.scope).set(action.name, structuredClone(action.value));
    case "removeAttribute":
      return storeFor(call, action.scope).delete(action.name);
    case "invalidateSession":
      return request().requireSession().invalidate();
    case "completeSession":
      return Object.assign(needed(call.invocation, "session status"), { sessionComplete: true });
    case "changeLocale":
      return needed(STRATEGIES.get(request())?.localeResolver.change, "locale to change")(request(), action.locale);
    case "clearView":
      return needed(call.result, "view").clear();
    case "onDestroy": {
      const scope = action.on === "handler" ? call.invocation?.scope : currentContext();
      return needed(scope, "scope").onDestroy(action.name, () => stage.record({ actor: action.name }, "destroy"));
    }
    case "keepContext":
      return Object.assign(stage, { keptContext: currentContext() });
    case "wait":
      return stage.recorder.waitFor(action.signal);
    case "spawn":
      return spawn(() =>
        run(stage, { ...call, actor: action.name, apart: true }, "run", stage.find("tasks", action.name).script ?? []),
      );
    case "complete": {
      const deferred = deferredResult(stage, call, action.name);
      const result = asyncResult(stage, call, action.result);
      return Object.assign(call, {
        accepted: action.result.do === "throw" ? deferred.fail(result) : deferred.set(result),
      });
    }
    case "refresh":
      return stage.dispatcher?.refresh();
    case "observe":
      return stage.record(call, "observe", {
        what: action.what,
        name: action.name,
        value: await observe(stage, call, action),
      });
    case "throw":
      throw stage.errors.create(action.error);
  }
}

import type { ActionOf, AsyncResult, ReturnAction } from "../../protocol";
import { body, DeferredResult, entity, ModelAndView, type Timing, task } from "../../reference-impl";
import { run } from "./script";
import type { Call, Stage } from "./stage";
import { scriptedView } from "./views";

/** A return value that means nothing to the library. */
export class Receipt {}

const modelAndView = ({ name, model = {}, status }: ActionOf<"view">): ModelAndView =>
  new ModelAndView(name, Object.entries(model), status);

function timingOf(
  stage: Stage,
  call: Call,
  { timeout, timeoutResult }: { timeout?: number; timeoutResult?: AsyncResult },
): Timing {
  return { timeout, timeoutResult: timeoutResult && asyncResult(stage, call, timeoutResult) };
}

export function deferredResult(stage: Stage, call: Call, name: string): DeferredResult {
  const deferred =
    stage.deferredResults.get(name) ?? new DeferredResult(timingOf(stage, call, stage.find("deferredResults", name)));
  stage.deferredResults.set(name, deferred);
  return deferred;
}

function scriptedTask(stage: Stage, { request, response }: Call, name: string): unknown {
  const described = stage.find("tasks", name);
  const call: Call = { actor: name, request, response, apart: true };
  const work = async (): Promise<unknown> =>
    methodResult(stage, call, await run(stage, call, "run", described.script ?? []));
  return task(() => stage.recorder.track(work), timingOf(stage, call, described));
}

/** The value for the action that ended a method's script. The library decides what to do with it. */
export function methodResult(stage: Stage, call: Call, action: ReturnAction | undefined): unknown {
  switch (action?.do) {
    case "body":
      return body(action.text);
    case "data":
      return body(action.fields);
    case "view":
      return action.status || action.model ? modelAndView(action) : action.name;
    case "viewObject":
      return scriptedView(stage, action.name);
    case "model":
      return new Map(Object.entries(action.entries));
    case "entity":
      return entity({ status: action.status, headers: action.headers ?? {}, content: action.text });
    case "value":
      return action.type === "receipt" ? new Receipt() : 42;
    case "task":
      return scriptedTask(stage, call, action.name);
    case "deferred":
      return deferredResult(stage, call, action.name);
    default:
      return undefined;
  }
}

/** An error is a result like any other here. */
export const asyncResult = (stage: Stage, call: Call, action: AsyncResult): unknown =>
  action.do === "throw" ? stage.errors.create(action.error) : methodResult(stage, call, action);

/** For the library's interfaces that return a model-and-view. */
export function interfaceResult(stage: Stage, action: ReturnAction | undefined): ModelAndView | undefined {
  switch (action?.do) {
    case "view":
      return modelAndView(action);
    case "viewObject":
      return new ModelAndView(scriptedView(stage, action.name));
    case "model":
      return new ModelAndView(undefined, Object.entries(action.entries));
    case "handled":
      return new ModelAndView();
    default:
      return undefined;
  }
}

import type * as Library from "../../reference-impl";
import type { Call, Stage } from "./translation";

/** A script can use only what its callback was handed. */
export function needed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`This callback has no ${what}.`);
  return value;
}

export const requestOf = ({ request }: Call): Library.Request => needed(request, "request");
export const responseOf = ({ response }: Call): Library.Response => needed(response, "response");

export function callOf(actor: string, invocation: Library.Invocation): Call {
  const { request, response, model } = invocation;
  return { actor, request, response, model, invocation };
}

/** State that one application's scripts share, made when it is first asked for. */
export function perStage<State extends object>(create: (stage: Stage) => State): (stage: Stage) => State {
  const states = new WeakMap<Stage, State>();
  return (stage) => {
    const state = states.get(stage) ?? create(stage);
    states.set(stage, state);
    return state;
  };
}

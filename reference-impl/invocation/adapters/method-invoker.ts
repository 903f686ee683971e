import type { Factory, MethodInvoker } from "../../contracts";
import { resolveArguments } from "../arguments/arguments";
import { handleReturnValue } from "../results/return-values";
import { MethodCall } from "./method-call";

/** Arguments and return value are treated as a route's are. No controller prepares a model, or keeps it in the session. */
export const methodInvoker: Factory<MethodInvoker> = (setup) => async (method, dispatch, provided, instance) => {
  const call = new MethodCall(setup, {}, dispatch, instance);
  Object.assign(call.args, provided);
  await resolveArguments(method.arguments ?? [], call);
  await handleReturnValue(method, await method.handle(call), call);
  return call.toModelAndView(setup.behaviour.ignoresDefaultModelOnRedirect);
};

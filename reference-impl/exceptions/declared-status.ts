import { causeChain } from "../container";
import { type ExceptionResolver, type Factory, ModelAndView } from "../contracts";

const hasStatus = (error: unknown): error is Error & { status: number } =>
  typeof (error as { status?: unknown }).status === "number";

/** Answers with the `status` of the error, or of the first of its causes that has one. */
export const declaredStatusResolver: Factory<ExceptionResolver> =
  () =>
  ({ request, response }, error) => {
    const declaring = causeChain(error).find(hasStatus);
    // An include has no say in the status, so for it no answer comes too late.
    if (!declaring || (response.committed && request.dispatchType !== "include")) return undefined;
    response.sendError(declaring.status);
    return new ModelAndView();
  };

import { type ExceptionResolver, ModelAndView } from "../dispatcher/contracts";
import type { Factory } from "../dispatcher/options";
import { causeChain } from "../errors";

const hasStatus = (error: unknown): error is Error & { status: number } =>
  error instanceof Error && "status" in error && typeof error.status === "number";

/** Answers with the `status` of the error, or of the first of its causes that has one. */
export const declaredStatusResolver: Factory<ExceptionResolver> =
  () =>
  ({ response }, error) => {
    const declaring = causeChain(error).find(hasStatus);
    if (!declaring || response.committed) return undefined;
    response.sendError(declaring.status);
    return new ModelAndView();
  };

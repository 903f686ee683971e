import { causeChain } from "../container";
import { type ExceptionResolver, type Factory, ModelAndView, StatusError } from "../contracts";
import { isFinalStatus } from "../http/statuses";

/** The `status` of an error that names a process, as from `execSync`, is an exit code. */
const hasStatus = (error: unknown): error is Error & { status: number } =>
  isFinalStatus((error as { status?: unknown }).status) && !["pid", "signal"].every((name) => name in Object(error));

/** Answers with the `status` of the error, or of the first of its causes that has one. */
export const declaredStatusResolver: Factory<ExceptionResolver> =
  () =>
  ({ request, response }, error) => {
    const declaring = causeChain(error).find(hasStatus);
    // An include has no say in the status, so for it no answer comes too late.
    if (!declaring || (response.committed && request.dispatchType !== "include")) return undefined;
    response.sendError(declaring.status, declaring instanceof StatusError ? declaring.reason : undefined);
    return new ModelAndView();
  };

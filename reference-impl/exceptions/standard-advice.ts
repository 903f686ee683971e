import type { FailureKind } from "../container";
import {
  type Behaviour,
  type Controller,
  type ErrorType,
  type ExceptionHandler,
  entity,
  type Invocation,
  ProblemError,
} from "../contracts";
import { ANSWERED_KINDS, standardAnswer } from "./standard-answers";

function answer({ args, response, setup: { behaviour } }: Invocation): unknown {
  const found = standardAnswer(args.error, behaviour);
  if (!found || response.committed) return response;
  const { problem, headers } = found;
  return entity({ status: problem.status, headers, content: behaviour.hasProblemDetails ? problem : undefined });
}

/** Spring's class catches these only through a supertype, so an exception handler for one is no twin of its own. */
const CAUGHT_INDIRECTLY: FailureKind[] = ["unsatisfied-params", "missing-api-version", "invalid-api-version"];

export const caughtIndirectly = (type: ErrorType): boolean => CAUGHT_INDIRECTLY.some((kind) => kind === type);

/** What `standardAdvice` brings: an entity, where the standard resolver would leave the answer to the container. */
export const inheritedHandlers = ({ hasProblemDetails, resolvesUploadTooLarge }: Behaviour): ExceptionHandler[] =>
  [
    ...(hasProblemDetails ? [ProblemError] : []),
    ...ANSWERED_KINDS.filter((kind) => resolvesUploadTooLarge || kind !== "upload-too-large"),
  ].map((catches) => ({ name: "standardAdvice", catches, handle: answer }));

/** What the setting `problemDetails` adds. */
export const PROBLEM_ADVICE: Controller = { order: 0, standardAdvice: true };

import { type Controller, entity, type Invocation, ProblemError } from "../contracts";
import { ANSWERED_KINDS, standardAnswer } from "./standard-answers";

function answer({ args, response, setup }: Invocation): unknown {
  const found = standardAnswer(args.error, setup.behaviour);
  if (!found || response.committed) return response;
  return entity({ status: found.problem.status, headers: found.headers, content: found.problem });
}

/** Answers with a problem detail where the standard resolver would only send a status. */
export const PROBLEM_ADVICE: Controller = {
  order: 0,
  exceptionHandlers: [ProblemError, ...ANSWERED_KINDS].map((catches) => ({ catches, handle: answer })),
};

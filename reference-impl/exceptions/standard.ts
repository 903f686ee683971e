import { type ExceptionResolver, type Factory, ModelAndView } from "../contracts";
import { readsLikeLostClient } from "./lost-client";
import { standardAnswer } from "./standard-answers";

/** Gives the library's own errors their statuses, and ends a request whose client seems to have gone. */
export const standardResolver: Factory<ExceptionResolver> =
  ({ behaviour }) =>
  ({ response }, error) => {
    const answer = standardAnswer(error, behaviour);
    if (answer) {
      for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
      if (!response.committed) response.sendError(answer.problem.status, answer.problem.detail);
    } else {
      if (!readsLikeLostClient(error, behaviour)) return undefined;
      if (behaviour.answersLostClients && !response.committed) response.sendError(500);
    }
    return new ModelAndView();
  };

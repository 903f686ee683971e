import { DispatchError, type FailureKind } from "../container";
import { type Behaviour, type ExceptionResolver, type Factory, ModelAndView } from "../contracts";
import { readsLikeLostClient } from "./lost-client";

interface Answer {
  status: number;
  /** The headers that list the error's alternatives. */
  listedIn?: string[];
}

function answers(method: string | undefined, behaviour: Behaviour): Partial<Record<FailureKind, Answer>> {
  return {
    "no-handler": { status: 404 },
    "method-not-allowed": { status: 405, listedIn: ["Allow"] },
    "unsupported-media-type": { status: 415, listedIn: method === "PATCH" ? ["Accept", "Accept-Patch"] : ["Accept"] },
    "not-acceptable": { status: 406, listedIn: behaviour.listsTypesOnEveryMismatch ? ["Accept"] : [] },
    "unsatisfied-params": { status: 400 },
    "missing-value": { status: 400 },
    "type-mismatch": { status: 400 },
    "bad-binding": { status: 400 },
    "unreadable-body": { status: 400 },
    "missing-path-variable": { status: 500 },
    "unwritable-body": { status: 500 },
    "upload-too-large": behaviour.resolvesUploadTooLarge ? { status: 413 } : undefined,
    "async-timeout": { status: 503 },
  };
}

/** Gives the library's own errors their statuses, and ends a request whose client seems to have gone. */
export const standardResolver: Factory<ExceptionResolver> =
  ({ behaviour }) =>
  ({ response }, error) => {
    if (!(error instanceof DispatchError)) {
      if (!readsLikeLostClient(error, behaviour)) return undefined;
      if (behaviour.answersLostClients && !response.committed) response.sendError(500);
      return new ModelAndView();
    }
    const answer = answers(error.details.method, behaviour)[error.kind];
    if (!answer) return undefined;
    const { alternatives = [] } = error.details;
    if (alternatives.length > 0)
      for (const name of answer.listedIn ?? []) response.setHeader(name, alternatives.join(", "));
    if (!response.committed) response.sendError(error.details.status ?? answer.status);
    return new ModelAndView();
  };

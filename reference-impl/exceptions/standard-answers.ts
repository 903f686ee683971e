import { DispatchError, type FailureKind } from "../container";
import { type Behaviour, Problem, ProblemError, StatusError } from "../contracts";

const STATUSES: Partial<Record<FailureKind, number>> = {
  "no-handler": 404,
  "no-resource": 404,
  "method-not-allowed": 405,
  "not-acceptable": 406,
  "unsupported-media-type": 415,
  "unsatisfied-params": 400,
  "missing-value": 400,
  "missing-attribute": 400,
  "missing-api-version": 400,
  "invalid-api-version": 400,
  "type-mismatch": 400,
  "bad-binding": 400,
  "invalid-value": 400,
  "unreadable-body": 400,
  "missing-path-variable": 500,
  "unwritable-body": 500,
  "upload-too-large": 413,
  "async-timeout": 503,
};

export const ANSWERED_KINDS = Object.keys(STATUSES) as FailureKind[];

/** The headers that list an error's alternatives. */
function listedIn({ kind, details }: DispatchError, behaviour: Behaviour): string[] {
  if (kind === "method-not-allowed") return ["Allow"];
  if (kind === "not-acceptable") return behaviour.listsTypesOnEveryMismatch ? ["Accept"] : [];
  return details.method === "PATCH" ? ["Accept", "Accept-Patch"] : ["Accept"];
}

/** The response that an error carries, or that one of the library's own calls for. */
export function standardAnswer(
  error: unknown,
  behaviour: Behaviour,
): Pick<ProblemError, "problem" | "headers"> | undefined {
  if (error instanceof StatusError && !behaviour.hasProblemDetails) return undefined;
  if (error instanceof ProblemError) return error;
  if (!(error instanceof DispatchError)) return undefined;
  const usual = STATUSES[error.kind];
  if (!usual || (error.kind === "upload-too-large" && !behaviour.resolvesUploadTooLarge)) return undefined;
  const { status = usual, alternatives = [] } = error.details;
  const names = alternatives.length > 0 ? listedIn(error, behaviour) : [];
  return {
    problem: new Problem(status, error.message),
    headers: Object.fromEntries(names.map((name) => [name, alternatives.join(", ")])),
  };
}

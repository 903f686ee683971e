import { causeChain, type Dispatch, ERROR_ATTRIBUTES, isKind, type Request } from "../container";
import type { Strategies } from "../contracts";

const isMultipartFailure = (error: unknown): boolean => isKind(error, "bad-multipart", "upload-too-large");

// An error page must be able to render, whatever is wrong with the body.
const earlierErrorOf = (request: Request): unknown => ERROR_ATTRIBUTES.get(request)?.error;

export const needsResolving = ({ multipartResolver: resolver }: Strategies, request: Request): boolean =>
  resolver?.accepts(request) === true &&
  !request.state.uploads &&
  !causeChain(earlierErrorOf(request)).some(isMultipartFailure);

/** Gives another dispatch if it resolved the request, and the same one if not. */
export async function resolveUploads(
  { multipartResolver: resolver }: Strategies,
  dispatch: Dispatch,
): Promise<Dispatch> {
  const { request } = dispatch;
  try {
    return { ...dispatch, request: request.with({ uploads: await resolver?.resolve(request) }) };
  } catch (error) {
    if (earlierErrorOf(request) && isMultipartFailure(error)) return dispatch;
    throw error;
  }
}

const awaitingCleanUp = new WeakSet<Request["exchange"]>();

/** The dispatch that resolved the uploads cleans them up, or if it is suspended, the one that resumes it. */
export async function cleanUpUploads(
  { multipartResolver: resolver, behaviour }: Strategies,
  request: Request,
  resolvedHere: boolean,
): Promise<void> {
  if (request.suspended) {
    if (resolvedHere && behaviour.cleansUploadsAfterAsync) awaitingCleanUp.add(request.exchange);
  } else if (resolvedHere || awaitingCleanUp.delete(request.exchange)) {
    await resolver?.cleanUp(request);
  }
}

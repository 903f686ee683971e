import { ERROR_ATTRIBUTES, type Filter, type Request, type Uploads } from "../container";
import type { Dispatch, MultipartResolver } from "../dispatcher/contracts";
import type { Strategies } from "../dispatcher/strategies";
import { causeChain, isKind } from "../errors";
import { type PartLimits, spool, spooledBodyOf } from "./multipart-parser";

export interface MultipartOptions extends PartLimits {
  /** Takes only `multipart/form-data`. */
  strict?: boolean;
  /** Parses when a part is first read. */
  lazy?: boolean;
  /** By default any. */
  methods?: string[];
}

export const multipartResolver = ({ strict, lazy, methods, ...limits }: MultipartOptions = {}): MultipartResolver => ({
  accepts(request) {
    const type = String(request.header("content-type")).toLowerCase();
    return (
      type.startsWith(strict ? "multipart/form-data" : "multipart/") && (methods?.includes(request.method) ?? true)
    );
  },
  async resolve(request) {
    const uploads: Uploads = {
      async parts() {
        const parts = await spool(request, limits).parts;
        uploads.fields = parts.fields;
        return parts;
      },
    };
    if (!lazy) await uploads.parts();
    return uploads;
  },
  cleanUp: async (request) => spooledBodyOf(request)?.remove(),
});

/** Resolves uploads before the dispatcher, for the filters that follow. */
export const multipartFilter = (resolver: MultipartResolver): Filter => ({
  async run(request, _response, next) {
    if (!resolver.accepts(request)) return next(request);
    const resolved = request.with({ uploads: await resolver.resolve(request) });
    await next(resolved).finally(() => resolver.cleanUp(resolved));
  },
});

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

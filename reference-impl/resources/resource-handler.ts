import { checkNotModified, DispatchError, type Request } from "../container";
import { type Behaviour, behaviourFor, lookupPathOf, MATCHED_PATTERN, type RequestHandler } from "../contracts";
import { decode, withoutMatrixParameters } from "../http/paths";
import { findFile } from "./files";
import { sendFile } from "./sending";

export interface ResourceOptions {
  /** The folder on disk, or several that are searched in order. With none, no file is ever found. */
  location?: string | string[];
  /** How long its files may be cached; with 0, not at all. */
  cacheSeconds?: number;
  /** The whole of Cache-Control, such as `max-age=600, public`, in place of that. */
  cacheControl?: string;
}

const METHODS = ["GET", "HEAD"];

/** The path from where its pattern has the first wildcard. */
function nameIn(request: Request): string {
  const first = String(MATCHED_PATTERN.get(request))
    .split("/")
    .findIndex((segment) => /[*?{]/.test(segment));
  return decode(withoutMatrixParameters(lookupPathOf(request)).split("/").slice(Math.max(first, 0)).join("/"));
}

function cacheControlOf({ cacheControl, cacheSeconds }: ResourceOptions): string | undefined {
  if (cacheControl !== undefined || cacheSeconds === undefined) return cacheControl;
  return cacheSeconds > 0 ? `max-age=${cacheSeconds}` : "no-store";
}

/** Serves the files of its folders. A file that is missing is so for every method. */
export const resourceHandler = (options: ResourceOptions, switches?: Behaviour): RequestHandler => ({
  kind: "requestHandler",
  servesFiles: true,
  async handle(request, response) {
    const behaviour = switches ?? behaviourFor(request);
    const file = await findFile([options.location ?? []].flat(), nameIn(request));
    if (!file) {
      if (!behaviour.raisesMissingResource) return response.sendError(404);
      throw new DispatchError("no-resource", `There is no static file for ${request.path}.`);
    }
    if (request.method === "OPTIONS") return response.setHeader("Allow", [...METHODS, "OPTIONS"].join(", "));
    if (!METHODS.includes(request.method))
      throw new DispatchError("method-not-allowed", "A static file can only be read.", { alternatives: METHODS });
    const isSettled = checkNotModified({ request, response }, file, behaviour);
    const cacheControl = cacheControlOf(options);
    if (cacheControl && (!isSettled || behaviour.cachesUnmodifiedFiles))
      response.setHeader("Cache-Control", cacheControl);
    if (!isSettled) await sendFile(file, { request, response });
  },
});

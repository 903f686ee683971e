import { checkNotModified, DispatchError, type Request } from "../container";
import { type Behaviour, behaviourFor, lookupPathOf, MATCHED_PATTERN, type RequestHandler } from "../contracts";
import { decode, withoutMatrixParameters } from "../http/paths";
import { findFile } from "./files";
import { sendFile } from "./sending";

export interface ResourceOptions {
  /** The folder on disk. With none, no file is ever found. */
  location?: string;
  /** How long its files may be cached; with 0, not at all. */
  cacheSeconds?: number;
}

const METHODS = ["GET", "HEAD"];

/** The path from where its pattern has the first wildcard. */
function nameIn(request: Request): string {
  const first = String(MATCHED_PATTERN.get(request))
    .split("/")
    .findIndex((segment) => /[*?{]/.test(segment));
  return decode(withoutMatrixParameters(lookupPathOf(request)).split("/").slice(Math.max(first, 0)).join("/"));
}

/** Serves the files of one folder. A file that is missing is so for every method. */
export const resourceHandler = ({ location, cacheSeconds }: ResourceOptions, switches?: Behaviour): RequestHandler => ({
  kind: "requestHandler",
  servesFiles: true,
  async handle(request, response) {
    const behaviour = switches ?? behaviourFor(request);
    const file = location && (await findFile(location, nameIn(request)));
    if (!file) {
      if (!behaviour.raisesMissingResource) return response.sendError(404);
      throw new DispatchError("no-resource", `There is no static file for ${request.path}.`);
    }
    if (request.method === "OPTIONS") return response.setHeader("Allow", [...METHODS, "OPTIONS"].join(", "));
    if (!METHODS.includes(request.method))
      throw new DispatchError("method-not-allowed", "A static file can only be read.", { alternatives: METHODS });
    const isSettled = checkNotModified({ request, response }, file, behaviour);
    if (cacheSeconds !== undefined && (!isSettled || behaviour.cachesUnmodifiedFiles))
      response.setHeader("Cache-Control", cacheSeconds > 0 ? `max-age=${cacheSeconds}` : "no-store");
    if (!isSettled) await sendFile(file, { request, response });
  },
});

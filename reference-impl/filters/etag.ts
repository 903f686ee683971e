import { createHash } from "node:crypto";
import { checkNotModified, type Dispatch, type Filter, oncePerRequest, type PreconditionSwitches } from "../container";

const isEligible = ({ request, response }: Dispatch): boolean =>
  request.method === "GET" &&
  Math.floor(response.status / 100) === 2 &&
  !response.header("cache-control")?.includes("no-store");

/**
 * Holds the body back to make an ETag of it. That spares the client a download, and the server no work.
 * The tag is the one that Spring makes, so the two can share a cache.
 */
export const etagFilter = (switches?: PreconditionSwitches): Filter =>
  oncePerRequest(
    async (request, response, next) => {
      if (request.dispatchType !== "async") response.hold();
      await next(request);
      if (request.suspended) return;
      // A stream has released the response itself.
      const content = response.heldBody;
      if (content && isEligible({ request, response })) {
        const etag = response.header("etag") ?? `"0${createHash("md5").update(content).digest("hex")}"`;
        response.setHeader("ETag", etag);
        checkNotModified({ request, response }, { etag }, switches);
      }
      response.release();
    },
    ["async"],
  );

import type { Request } from "../container";
import type { CorsPolicy, Strategies } from "../contracts";
import { snapshotAttributes } from "./exposure";

/** Asks the mappings ahead of time, and leaves nothing of that on the request. */
export async function corsPolicyFor({ mappings }: Strategies, request: Request): Promise<CorsPolicy | undefined> {
  const restore = snapshotAttributes(request, true);
  try {
    for (const mapping of mappings) {
      try {
        const mapped = await mapping.find(request);
        if (mapped) return mapped.cors;
      } catch {
        // The dispatch itself will meet this error again, and answer it.
      }
    }
    return undefined;
  } finally {
    restore();
  }
}

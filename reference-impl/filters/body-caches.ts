import { type Request, type ResponseCache, withCache } from "../container";

/**
 * Gives a function that tells what has been read of the request's body since now, up to `limit` bytes. Unlike
 * `request.body()`, it never reads anything itself.
 */
export function requestBodyCache({ exchange }: Request, limit = Number.POSITIVE_INFINITY): () => Promise<Buffer> {
  const { content } = exchange;
  if (content.taken) return async () => Buffer.alloc(0);
  const pieces: Buffer[] = [];
  let size = 0;
  content.taps.push((chunk) => {
    if (size < limit) pieces.push(chunk);
    size += chunk.length;
  });
  return async () => Buffer.concat([...pieces, await content.consumed()]).subarray(0, limit);
}

/** Runs `work` with all output going into a cache. The client gets only what `work` passes on. */
export const withResponseCache = ({ exchange }: Request, work: (cache: ResponseCache) => unknown): Promise<void> =>
  withCache(exchange.output, work);

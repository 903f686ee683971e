import { dropHeader } from "./head";
import type { Output } from "./output";

export interface ResponseCache {
  /** What has been written, and not yet passed on. */
  readonly body: Buffer;
  /** Moves that to the response, and states its length. */
  passOn(): void;
}

/** Until `work` is over, a flush commits nothing. What is left in the cache then is lost. */
export async function withCache(output: Output, work: (cache: ResponseCache) => unknown): Promise<void> {
  const { caches, outgoing } = output;
  const chunks: Uint8Array[] = [];
  const depth = caches.push(chunks) - 1;
  let passed = false;
  const passOn = (): void => {
    const body = Buffer.concat(chunks.splice(0));
    if (body.length === 0) return;
    passed = true;
    const inner = caches.splice(depth);
    if (!output.started) outgoing.setHeader("Content-Length", String(output.unsent.length + body.length));
    output.append(body);
    caches.push(...inner);
  };
  try {
    await work({
      get body() {
        return Buffer.concat(chunks);
      },
      passOn,
    });
  } finally {
    // The client would wait for the bytes that were announced.
    if (!passed && chunks.length > 0 && !output.started) dropHeader(outgoing, "content-length");
    chunks.length = 0;
    caches.length = depth;
  }
}

import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { type Limits, limitedBody } from "../host/limits";

/** A request's body. It is a stream, so of all who would consume it only the first finds anything. */
export class Content {
  private whole?: Promise<Buffer>;
  taken = false;
  /** Each is shown the pieces that are consumed without being held in memory. */
  readonly taps: ((chunk: Buffer) => void)[] = [];

  constructor(
    readonly incoming: IncomingMessage,
    readonly limits: Limits,
  ) {}

  /** The bytes, held in memory, without consuming them. */
  peek(): Promise<Buffer> {
    this.whole ??= buffer(this.arriving());
    return this.whole;
  }

  /** Consumes the body, and says whether it was still there. */
  take(): boolean {
    const wasThere = !this.taken;
    this.taken = true;
    return wasThere;
  }

  /** Consumes the body piece by piece, so that it need not be held in memory. */
  async *chunks(): AsyncGenerator<Buffer> {
    if (!this.take()) return;
    if (this.whole) return yield await this.whole;
    for await (const chunk of this.arriving()) {
      for (const tap of this.taps) tap(chunk);
      yield chunk;
    }
  }

  private arriving(): AsyncGenerator<Buffer> {
    return limitedBody(this.incoming, this.limits.bodyBytes, "body-too-large");
  }

  /** The bytes that have been consumed, if they are held in memory. */
  async consumed(): Promise<Buffer> {
    return (this.taken && (await this.whole?.catch(() => undefined))) || Buffer.alloc(0);
  }

  async read(): Promise<Buffer> {
    return this.take() ? this.peek() : Buffer.alloc(0);
  }
}

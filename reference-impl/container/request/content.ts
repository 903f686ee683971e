import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { type Limits, limitedBody } from "../host/limits";

/** A request's body. It is a stream, so of all who would consume it only the first finds anything. */
export class Content {
  private whole?: Promise<Buffer>;
  private taken = false;

  constructor(
    readonly incoming: IncomingMessage,
    readonly limits: Limits,
  ) {}

  /** The bytes, held in memory, without consuming them. */
  peek(): Promise<Buffer> {
    this.whole ??= buffer(limitedBody(this.incoming, this.limits.bodyBytes, "body-too-large"));
    return this.whole;
  }

  /** Consumes the body, and says whether it was still there. */
  take(): boolean {
    const wasThere = !this.taken;
    this.taken = true;
    return wasThere;
  }

  async read(): Promise<Buffer> {
    return this.take() ? this.peek() : Buffer.alloc(0);
  }
}

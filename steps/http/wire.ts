import { connect, type Socket } from "node:net";
import { MAX_ANSWER_BYTES, TimeoutError } from "../../protocol";
import type { Patience } from "./patience";

/** A bare socket, read a line or a number of bytes at a time, so that nothing is skipped or put right. */
export class Wire {
  private readonly socket: Socket;
  private readonly arrivals: AsyncIterator<Buffer>;
  private pending: Buffer = Buffer.alloc(0);
  private readBefore = 0;

  constructor(origin: URL) {
    this.socket = connect(Number(origin.port || 80), origin.hostname.replace(/^\[|\]$/g, ""));
    this.arrivals = this.socket[Symbol.asyncIterator]();
  }

  /** What has come, and has not been read. */
  get unread(): Buffer {
    if (this.socket.readableLength > 0) this.pending = Buffer.concat([this.pending, this.socket.read()]);
    return this.pending;
  }

  /** Sends a request, and has `read` take its response. */
  async exchange<T>(request: Buffer, { timeoutMs, onHangUp }: Patience, read: () => Promise<T>): Promise<T> {
    let isUnderWay = true;
    const timer = setTimeout(() => this.socket.destroy(new TimeoutError()), timeoutMs);
    onHangUp?.(() => isUnderWay && this.close());
    this.readBefore = this.socket.bytesRead;
    // In one piece: a server that answers and closes before the body arrives resets the connection, and its answer is lost.
    this.socket.write(request);
    try {
      return await read();
    } finally {
      isUnderWay = false;
      clearTimeout(timer);
    }
  }

  /** The next bytes, which stay unread. They are fewer than `count` only if the connection has closed. */
  async peek(count: number): Promise<string> {
    while (this.pending.length < count && (await this.receive()));
    return this.pending.toString("latin1", 0, count);
  }

  /** The text before `mark`, or undefined if the connection closes first. */
  async upTo(mark: string): Promise<string | undefined> {
    while (!this.pending.includes(mark)) if (!(await this.receive())) return undefined;
    return this.take(this.pending.indexOf(mark) + mark.length)
      .toString("latin1")
      .slice(0, -mark.length);
  }

  /** Hands on `count` bytes as they arrive, and says whether they all did before the connection closed. */
  async pass(count: number, onPiece: (piece: Buffer) => void): Promise<boolean> {
    for (let left = count; left > 0; ) {
      if (this.pending.length === 0 && !(await this.receive())) return false;
      const piece = this.take(left);
      left -= piece.length;
      onPiece(piece);
    }
    return true;
  }

  close(): void {
    this.socket.destroy();
  }

  private take(count: number): Buffer {
    const taken = this.pending.subarray(0, count);
    this.pending = this.pending.subarray(taken.length);
    return taken;
  }

  private async receive(): Promise<boolean> {
    const { done, value } = await this.arrivals.next();
    if (done) return false;
    if (this.socket.bytesRead - this.readBefore > MAX_ANSWER_BYTES)
      throw new Error(`the response is over ${MAX_ANSWER_BYTES} bytes`);
    this.pending = Buffer.concat([this.pending, value]);
    return true;
  }
}

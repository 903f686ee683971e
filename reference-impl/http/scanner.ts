export type Sink = (bytes: Buffer) => unknown;

/** Reads a stream from marker to marker, and holds no more of it than a chunk. A marker has one character for each byte. */
export class Scanner {
  private pending: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** Hands over all that precedes the marker, and steps past it. False if the stream ends first. */
  async passTo(marker: string, sink?: Sink): Promise<boolean> {
    do {
      const at = this.pending.indexOf(marker, 0, "latin1");
      // A marker may straddle two chunks.
      const bytes = this.consume(at < 0 ? Math.max(this.pending.length - marker.length, 0) : at);
      await sink?.(bytes);
      if (at >= 0) return this.skip(marker);
    } while (await this.fill());
    return false;
  }

  /** Steps past the marker if it comes next. */
  async skip(marker: string): Promise<boolean> {
    while (this.pending.length < marker.length) if (!(await this.fill())) return false;
    const found = this.pending.toString("latin1", 0, marker.length) === marker;
    if (found) this.consume(marker.length);
    return found;
  }

  private consume(length: number): Buffer {
    const bytes = this.pending.subarray(0, length);
    this.pending = this.pending.subarray(length);
    return bytes;
  }

  private async fill(): Promise<boolean> {
    const { done, value } = await this.chunks.next();
    if (!done) this.pending = Buffer.concat([this.pending, value]);
    return !done;
  }
}

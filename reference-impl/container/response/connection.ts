import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { pipeline, type Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { constants, createGzip, type Gzip } from "node:zlib";

/** One listener for each socket, however many requests a client has pipelined on it. */
const watchers = new WeakMap<Socket, Set<() => void>>();

function watchersOf(socket: Socket): Set<() => void> {
  const known = watchers.get(socket);
  if (known) return known;
  const all = new Set<() => void>();
  watchers.set(socket, all);
  socket.once("close", () => {
    for (const watcher of all) watcher();
  });
  return all;
}

/** A response's way to its client: whether that is still there, and whether it keeps up. */
export class Connection {
  /** A pipelined response has no socket until its turn, and hears nothing of a hang-up before. Its request has one. */
  private readonly socket: Socket;
  /** Who waits for the client to catch up. Missing until it first falls behind. */
  private waiting?: (() => void)[];
  private isBehind = false;
  private gzip?: Gzip;

  constructor(private readonly outgoing: ServerResponse) {
    this.socket = outgoing.req.socket;
  }

  get isOver(): boolean {
    return this.outgoing.destroyed || this.socket.destroyed;
  }

  /** Calls `watcher` once the client has hung up, and gives the function that calls that off. */
  onHangUp(watcher: () => void): () => void {
    const all = watchersOf(this.socket).add(watcher);
    if (this.socket.destroyed && all.delete(watcher)) watcher();
    return () => void all.delete(watcher);
  }

  /** From now on the content is compressed. Each piece leaves at once, as it does without. */
  compress(): void {
    this.gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
    // It fails only if the client hangs up, which `onHangUp` tells.
    pipeline(this.gzip, this.outgoing, () => {});
  }

  /** It goes by what `write` answers, since a host that compresses has a buffer of its own in between. */
  write(content: Buffer): void {
    if (this.isOver) return;
    const sink: Writable = this.gzip ?? this.outgoing;
    this.isBehind = sink.write(content) === false;
    if (!this.isBehind || this.waiting) return;
    const catchUp = (): void => {
      this.isBehind = false;
      for (const resolve of this.waiting?.splice(0) ?? []) resolve();
    };
    this.waiting = [];
    const stopWatching = this.onHangUp(catchUp);
    sink.on("drain", catchUp);
    this.outgoing.on("close", catchUp).on("close", stopWatching);
  }

  end(content: Buffer): void {
    if (this.gzip) this.gzip.end(content);
    else this.outgoing.end(content);
  }

  /** It always takes a turn of the event loop, or a writer whose output goes nowhere, as for HEAD, would never let go. */
  async drained(): Promise<void> {
    if (this.isBehind && !this.isOver) await new Promise<void>((resolve) => this.waiting?.push(resolve));
    await nextTurn();
  }

  /** Hangs up after what has been sent. A pipelined response does so once it has had its turn. */
  close(): void {
    if (this.gzip) this.gzip.flush(() => this.hangUp());
    else this.hangUp();
  }

  private hangUp(): void {
    if (this.outgoing.socket) this.socket.destroySoon();
    else this.outgoing.once("socket", () => process.nextTick(() => this.socket.destroySoon()));
  }
}

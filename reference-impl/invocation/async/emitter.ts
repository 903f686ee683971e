import { setImmediate as nextTurn } from "node:timers/promises";
import { type Awaitable, asError, DispatchError } from "../../container";

/** The fields of a server-sent event, besides its data. */
export interface EventFields {
  id?: string;
  event?: string;
  /** In milliseconds. */
  retry?: number;
  /** Browsers skip it, so it serves to keep a connection open. Send it with the value `undefined` to send it alone. */
  comment?: string;
}

export interface EmitterOptions {
  /** It sends server-sent events. */
  events?: boolean;
  /** In milliseconds, in place of the default. */
  timeout?: number;
}

/** The request that an emitter writes to, once a method has returned it. */
export interface Outlet {
  send(value: unknown, fields: EventFields): Promise<void>;
  end(error?: Error): void;
}

/** A body that anyone may add to, until it is ended. */
export class Emitter {
  /** Called once, when its request is over for whatever reason, unless it had ended when its method returned. */
  onCompletion?(): Awaitable<unknown>;
  /** Called when the client has gone. */
  onError?(error: Error): Awaitable<unknown>;
  onTimeout?(): Awaitable<unknown>;

  private outlet?: Outlet;
  private readonly early: ((outlet: Outlet) => Awaitable<void>)[] = [];
  /** Keeps values in the order in which they were sent, whether or not their senders wait. */
  private queue: Promise<unknown> = Promise.resolve();
  private ended = false;

  constructor(readonly options: EmitterOptions = {}) {}

  get open(): boolean {
    return !this.ended;
  }

  /** Rejects if the emitter has ended, or the client has gone. A sender that does not wait is not told. */
  send(value: unknown, fields: EventFields = {}): Promise<void> {
    const sent = this.ended
      ? Promise.reject(new DispatchError("illegal-state", "The emitter has ended."))
      : this.inTurn((outlet) => outlet.send(value, fields));
    // Or any client could end the process, by hanging up on such a sender.
    sent.catch(() => {});
    return sent;
  }

  /** With an error, the exception resolvers are offered that. */
  end(error?: unknown): void {
    this.ended = true;
    void this.inTurn((outlet) => outlet.end(error === undefined ? undefined : asError(error)));
  }

  /** For the dispatcher. */
  async attach(outlet: Outlet): Promise<void> {
    this.outlet = outlet;
    await this.inTurn(async () => {
      for (const work of this.early.splice(0)) await work(outlet);
    });
  }

  /** For the dispatcher, once the request can take no more. */
  expire(): void {
    this.ended = true;
  }

  private inTurn(work: (outlet: Outlet) => Awaitable<void>): Promise<void> {
    const { outlet } = this;
    if (!outlet) {
      this.early.push(work);
      // A sender in a loop must let its method return.
      return nextTurn();
    }
    const done = this.queue.then(() => work(outlet));
    this.queue = Promise.allSettled([done]);
    return done;
  }
}

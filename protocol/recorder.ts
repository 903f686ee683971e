import type { Trace, TraceEvent } from "./messages";

interface Latch {
  opened: Promise<void>;
  open(): void;
}

function latch(): Latch {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}

/** What an adapter keeps for one application: its trace, its work in flight, and its signals. */
export class Recorder {
  private readonly events: TraceEvent[] = [];
  private readonly signals = new Map<string, Latch>();
  private readonly closed = latch();
  private idle = latch();
  private inFlight = 0;
  private readonly faulty = latch();
  private firstFault?: string;

  record(event: TraceEvent): void {
    this.events.push(event);
  }

  /** The adapter has gone wrong, so nothing that this application does says anything about the framework. */
  reportFault(message: string): void {
    this.firstFault ??= message;
    this.faulty.open();
  }

  get fault(): string | undefined {
    return this.firstFault;
  }

  /** Settles at the first fault. */
  get faulted(): Promise<void> {
    return this.faulty.opened;
  }

  /** Counts some work as in flight, until the function that this gives is called, once. */
  begin(): () => void {
    if (this.inFlight++ === 0) this.idle = latch();
    return () => {
      if (--this.inFlight === 0) this.idle.open();
    };
  }

  /** Counts `work` as in flight until it ends. */
  async track<T>(work: () => T | Promise<T>): Promise<T> {
    const end = this.begin();
    try {
      return await work();
    } finally {
      end();
    }
  }

  /** The events so far, once nothing is in flight or `waitMs` have passed. */
  async trace(waitMs: number): Promise<Trace> {
    if (this.inFlight > 0) {
      const timer = setTimeout(() => waited.open(), waitMs);
      const waited = latch();
      await Promise.race([this.idle.opened, waited.opened]);
      clearTimeout(timer);
    }
    return { settled: this.inFlight === 0, events: [...this.events] };
  }

  /** A signal stays given, so it does not matter whether the script or the kit gets there first. */
  give(signal: string): void {
    this.signal(signal).open();
  }

  waitFor(signal: string): Promise<void> {
    return Promise.race([this.signal(signal).opened, this.closed.opened]);
  }

  /** Releases every script that waits. */
  close(): void {
    this.closed.open();
  }

  private signal(name: string): Latch {
    const known = this.signals.get(name) ?? latch();
    this.signals.set(name, known);
    return known;
  }
}

import type { IncomingMessage } from "node:http";
import { REQUEST_NUMBER_HEADER } from "../../protocol";
import { describeValue } from "./faults";

/** What the helper keeps for one request. */
export interface Exchange {
  number?: number;
  attributes: Map<string, unknown>;
  /** The response, while it is open, and each script that runs. */
  work: number;
  /** It was all over when a later request arrived. */
  stale: boolean;
}

/** By the object that holds the headers, since a framework's wrapper of a request hands that one on. */
const arrivals = new WeakMap<object, { owner: Exchanges; exchange: Exchange }>();

function numberIn(headers: object): number | undefined {
  const { get, [REQUEST_NUMBER_HEADER]: field } = headers as Record<string, unknown>;
  const text: unknown = typeof get === "function" ? get.call(headers, REQUEST_NUMBER_HEADER) : field;
  return text ? Number(text) : undefined;
}

/** The requests that one application has had. */
export class Exchanges {
  private readonly byNumber = new Map<number | undefined, Exchange>();
  private recent: Exchange[] = [];

  arrive({ headers }: IncomingMessage): Exchange {
    for (const earlier of this.recent) earlier.stale = earlier.work === 0;
    const exchange = { number: numberIn(headers), attributes: new Map(), work: 1, stale: false };
    this.recent = [...this.recent.filter(({ stale }) => !stale), exchange];
    this.byNumber.set(exchange.number, exchange);
    arrivals.set(headers, { owner: this, exchange });
    return exchange;
  }

  /** The exchange of a call's `request`, or else what that is instead. */
  identify(request: unknown): Exchange | string {
    const { headers } = Object(request) as { headers?: unknown };
    if (!headers || typeof headers !== "object") return `${describeValue(request)}, which has no headers`;
    const arrival = arrivals.get(headers);
    if (arrival) return arrival.owner === this ? arrival.exchange : "a request of another application";
    // A callback at start-up has no request, so any stand-in will do.
    if (this.byNumber.size === 0) return { attributes: new Map(), work: 0, stale: false };
    return this.byNumber.get(numberIn(headers)) ?? `${describeValue(request)}, without the headers that were sent`;
  }
}

import type { Awaitable, Servlet } from "../container";

export interface RequestHandledEvent {
  /** The dispatcher that published it. */
  source: Servlet;
  url: string;
  method: string;
  clientAddress?: string;
  dispatcherName: string;
  sessionId?: string;
  user?: string;
  duration: number;
  status: number;
  /** The error that nothing resolved. */
  failure?: unknown;
}

export type Listener = (event: RequestHandledEvent) => Awaitable<unknown>;

export type LogEntry =
  | { fact: "request"; method: string; url: string; parameters?: "masked" | URLSearchParams }
  | { fact: "handler" | "view"; name?: string }
  | { fact: "suspended" | "resumed" }
  | { fact: "status"; status: number }
  | { fact: "failed" | "resolved"; error: unknown }
  | { fact: "ignored"; error: unknown };

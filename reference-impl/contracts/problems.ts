import { STATUS_CODES } from "node:http";

/** A problem detail (RFC 9457). A method that returns one answers with its status. */
export class Problem {
  type?: string;
  title?: string;
  /** Until 7.0, by default the request's path. */
  instance?: string;

  constructor(
    readonly status: number,
    readonly detail?: string,
    /** Its own members, which are written beside the standard ones. */
    readonly properties: Record<string, unknown> = {},
  ) {
    this.title = STATUS_CODES[status];
  }

  toJSON(): object {
    const { properties, ...standard } = this;
    return { ...standard, ...properties };
  }
}

/** An error that carries its own response. */
export class ProblemError extends Error {
  constructor(
    readonly problem: Problem,
    readonly headers: Record<string, string> = {},
  ) {
    super(problem.detail);
  }
}

/** An error that is answered with a status. The error page is told the reason, which is also its problem's detail. */
export class StatusError extends ProblemError {
  constructor(
    readonly status: number,
    readonly reason?: string,
    options: ErrorOptions = {},
  ) {
    super(new Problem(status, reason));
    if ("cause" in options) this.cause = options.cause;
  }
}

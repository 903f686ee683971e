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
  ) {
    this.title = STATUS_CODES[status];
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

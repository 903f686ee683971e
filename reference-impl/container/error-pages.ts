import { STATUS_CODES } from "node:http";
import type { Application } from "./application";
import { attributeKey } from "./attribute-key";
import type { Dispatch } from "./request";
import type { Response } from "./response";

export interface ErrorAttributes {
  status: number;
  /** The path of the request that failed. */
  path: string;
  error?: unknown;
  /** What was given to `sendError`. */
  message?: string;
}

/** What an error page, or an error view, is told. */
export const ERROR_ATTRIBUTES = attributeKey<ErrorAttributes>("error attributes");

/** The container's own page. */
export function showPlainError(response: Response, status: number): void {
  response.status = status;
  response.setHeader("Content-Type", "text/plain");
  response.write(`${status} ${STATUS_CODES[status]}\n`);
}

/** An error page that fails leaves the status as it is, and is not followed by another. */
export async function showErrorPage(
  application: Application,
  { request, response }: Dispatch,
  error: unknown,
): Promise<void> {
  const { exchange } = request;
  const { status } = response;
  const page = application.errorPageFor(status);
  exchange.output.reopen();
  if (!page) return showPlainError(response, status);
  exchange.suspension = undefined;
  ERROR_ATTRIBUTES.set(request, { status, path: request.path, error, message: exchange.output.errorMessage });
  const asGet = application.switches.dispatchesErrorsAsGet;
  await exchange
    .forward(asGet ? request.with({ method: "GET" }) : request, response, page.path, "error")
    .catch((failure) => application.report(failure));
}

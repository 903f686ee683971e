import { STATUS_CODES } from "node:http";
import { ERROR_ATTRIBUTES } from "../request/attributes";
import type { Dispatch } from "../request/request";
import type { Response } from "../response/response";
import type { Application } from "./application";

/** The container's own page. */
export function showPlainError(response: Response, status: number): void {
  response.status = status;
  response.setHeader("Content-Type", "text/plain");
  response.write(`${status} ${STATUS_CODES[status]}\n`);
}

/** An error page that fails leaves the status as it is, and is followed only by the container's own, if it wrote nothing. */
export async function showErrorPage(
  application: Application,
  { request, response }: Dispatch,
  error: unknown,
): Promise<void> {
  const { exchange } = request;
  const { output } = exchange;
  const { status } = response;
  const page = application.errorPageFor(status);
  output.reopen();
  if (!page) return showPlainError(response, status);
  exchange.suspension = undefined;
  exchange.inErrorPage = true;
  ERROR_ATTRIBUTES.set(request, { status, path: request.path, error, message: output.errorMessage });
  const asGet = application.switches.dispatchesErrorsAsGet;
  await exchange
    .forward(asGet ? request.with({ method: "GET" }) : request, response, page.path, "error")
    .catch((failure) => {
      void application.report(failure);
      if (output.started) return output.abort();
      if (output.unsent.length > 0) return;
      output.reopen();
      showPlainError(response, response.status);
    });
}

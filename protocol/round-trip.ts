import type { Dispatcher } from "undici";
import type { HeaderList, HttpResponse } from "./record";

/** Loaded at first use: it takes a tenth of a second, and an adapter, which imports the protocol too, never needs it. */
export const undici = (): typeof import("undici") => require("undici");

export class TimeoutError extends Error {}

/** As `Response.text()` would: UTF-8, less a byte-order mark. */
const decoder = new TextDecoder();

export const listOf = (headers: Record<string, string | string[] | undefined>): HeaderList =>
  Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value): HeaderList[0] => [name, value]),
  );

/**
 * One request and its whole response, or a `TimeoutError`. A run makes thousands, and undici's `request` would
 * build a stream and listen to an abort signal for each.
 */
export function roundTrip(
  dispatcher: Dispatcher,
  request: Dispatcher.DispatchOptions,
  timeoutMs: number,
  textOf: (body: Buffer, headers: HeaderList) => string = (body) => decoder.decode(body),
  onData?: (piece: Buffer) => void,
): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let head: Omit<HttpResponse, "body">;
    let underWay: Dispatcher.DispatchController | undefined;
    let expiry: TimeoutError | undefined;
    const timer = setTimeout(() => {
      expiry = new TimeoutError();
      reject(expiry);
      underWay?.abort(expiry);
    }, timeoutMs);

    // Without the two zeros, undici would give up after five minutes, whatever `timeoutMs` says.
    dispatcher.dispatch(
      { ...request, headersTimeout: 0, bodyTimeout: 0 },
      {
        onRequestStart(controller) {
          underWay = controller;
          if (expiry) controller.abort(expiry);
        },
        onResponseStart(_controller, status, headers) {
          head = { status, headers: listOf(headers) };
        },
        onResponseData(_controller, chunk) {
          chunks.push(chunk);
          onData?.(chunk);
        },
        onResponseEnd() {
          clearTimeout(timer);
          resolve({ ...head, body: textOf(Buffer.concat(chunks), head.headers) });
        },
        onResponseError(_controller, error) {
          clearTimeout(timer);
          reject(error);
        },
      },
    );
  });
}

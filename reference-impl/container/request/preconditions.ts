import { formatHttpDate, parseHttpDate, wholeSeconds } from "../../http/dates";
import { splitList } from "../../http/lists";
import type { PreconditionSwitches } from "../host/host";
import type { Response } from "../response/response";
import type { Dispatch } from "./request";

export interface Validators {
  /** Quoted here, if it is not already. */
  etag?: string;
  /** Epoch milliseconds; negative if unknown. */
  lastModified?: number;
}

const quoted = (etag: string): string => (/^(W\/)?".*"$/.test(etag) ? etag : `"${etag}"`);
const opaquePart = (etag: string): string => etag.replace(/^W\//, "");

/** The status that the request's preconditions call for, if they settle it. The first that applies decides. */
function verdict(
  { request }: Dispatch,
  etag: string | undefined,
  time: number | undefined,
  full: boolean,
): number | undefined {
  const safe = request.method === "GET" || request.method === "HEAD";
  const listed = (header: string, same: (sent: string, own: string) => boolean): boolean =>
    etag !== undefined && splitList(header).some((sent) => same(sent, etag) || (sent === "*" && full && !safe));
  const dateOf = (name: string): number | undefined =>
    time === undefined ? undefined : parseHttpDate(request.header(name));

  const match = request.header("if-match");
  if (match !== undefined && full && !safe)
    return listed(match, (sent, own) => sent === own && own === opaquePart(own)) ? undefined : 412;

  const unmodifiedSince = dateOf("if-unmodified-since");
  if (unmodifiedSince !== undefined) return unmodifiedSince < Number(time) ? 412 : undefined;

  const noneMatch = request.header("if-none-match");
  const unchanged =
    noneMatch !== undefined && (full || etag !== undefined)
      ? listed(noneMatch, (sent, own) => opaquePart(sent) === opaquePart(own))
      : Number(dateOf("if-modified-since")) >= Number(time);
  if (!unchanged) return undefined;
  return safe ? 304 : 412;
}

/** A validator that the response has already stays, unless it is a date that nobody could read. */
function announce(response: Response, etag: string | undefined, time: number | undefined): void {
  if (etag && response.header("etag") === undefined) response.setHeader("ETag", etag);
  if (time && parseHttpDate(response.header("last-modified")) === undefined)
    response.setHeader("Last-Modified", formatHttpDate(time));
}

/** Checks a conditional request and sets the validators. True if the status is now 304 or 412, with nothing to add. */
export function checkNotModified(
  dispatch: Dispatch,
  { etag, lastModified = -1 }: Validators,
  switches: PreconditionSwitches = dispatch.request.exchange.application.switches,
): boolean {
  const { request, response } = dispatch;
  if (response.status !== 200) return false;
  const tag = etag ? quoted(etag) : undefined;
  const time = lastModified < 0 ? undefined : wholeSeconds(lastModified);

  const status = verdict(dispatch, tag, time, switches.checksEntityTagsFully);
  if (status) response.status = status;
  if (
    (status !== 412 || switches.announcesValidatorsOn412) &&
    (request.method === "GET" || request.method === "HEAD")
  ) {
    announce(response, tag, time);
  }
  return status !== undefined;
}

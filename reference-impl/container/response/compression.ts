import type { ServerResponse } from "node:http";
import { splitList } from "../../http/lists";
import { forbidsContent } from "../../http/statuses";
import type { OutputOptions } from "../output-options";

const MIN_SIZE = 2048;
const TYPES = [
  ...["html", "xml", "plain", "css", "javascript"].map((subtype) => `text/${subtype}`),
  ...["javascript", "json", "xml"].map((subtype) => `application/${subtype}`),
];

const textOf = (outgoing: ServerResponse, name: string): string | undefined => outgoing.getHeader(name)?.toString();

function isWorthIt(outgoing: ServerResponse, length: number | undefined, options: OutputOptions): boolean {
  const { compressionMinSize = MIN_SIZE, compressionTypes = TYPES } = options;
  if (forbidsContent(outgoing.statusCode) || outgoing.hasHeader("content-encoding")) return false;
  // A range counts the bytes as they are.
  if (outgoing.statusCode === 206) return false;
  if (length !== undefined && length < compressionMinSize) return false;
  // A strong ETag names the very bytes, and those would change.
  if (textOf(outgoing, "etag")?.trim().startsWith("W/") === false) return false;
  return compressionTypes.some((type) => textOf(outgoing, "content-type")?.startsWith(type));
}

/** An entry for gzip itself goes before one for `*`. */
function takesGzip(accepted: string | undefined): boolean {
  const entries = splitList(accepted);
  const entry = entries.find((each) => /^gzip\s*(;|$)/i.test(each)) ?? entries.find((each) => each.startsWith("*"));
  return entry !== undefined && !/;\s*q=0(\.0*)?$/i.test(entry);
}

/** Says whether the body is to be compressed, and has the head say so too. `length` is the body's, if that is known. */
export function negotiateGzip(outgoing: ServerResponse, length: number | undefined, options: OutputOptions): boolean {
  if (!options.compression || !isWorthIt(outgoing, length, options)) return false;
  const varies = splitList(textOf(outgoing, "vary"));
  if (!varies.some((name) => /^(\*|accept-encoding)$/i.test(name)))
    outgoing.setHeader("Vary", [...varies, "Accept-Encoding"].join(", "));
  if (!takesGzip(outgoing.req.headers["accept-encoding"])) return false;
  outgoing.setHeader("Content-Encoding", "gzip");
  return true;
}

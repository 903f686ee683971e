import type { Exchange } from "../../protocol";

/** A request to send. If it has `bytes`, those are sent, and `body` only shows them in reports. */
export type Outgoing = Exchange["request"] & { bytes?: Buffer };

/** `%XX` is one byte, and any other character its UTF-8. */
export const bytesOf = (escaped: string): Buffer =>
  Buffer.concat(escaped.split(/%([\da-f]{2})/i).map((piece, index) => Buffer.from(piece, index % 2 ? "hex" : "utf8")));

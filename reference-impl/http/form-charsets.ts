import { encode } from "iconv-lite";
import { decodeText } from "./charsets";
import { groupedByName } from "./grouping";

const byteFor = (_escape: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

/** The same form with its names and values in UTF-8. One with a broken escape is left for the parser to judge. */
export const asUtf8Form = (form: Buffer, charset: string | undefined): string =>
  form.toString("latin1").replace(/[^&=]+/g, (piece) => {
    if (/%(?![\da-f]{2})/i.test(piece)) return piece;
    const bytes = Buffer.from(piece.replaceAll("+", " ").replace(/%(..)/g, byteFor), "latin1");
    // Through a buffer, which mends the lone surrogates that encodeURIComponent throws on.
    return encodeURIComponent(Buffer.from(decodeText(bytes, charset)).toString());
  });

const escaped = (text: string, charset: string): string =>
  text
    .replace(/[^\w*. -]+/g, (unsafe) => encode(unsafe, charset).toString("hex").toUpperCase().replace(/../g, "%$&"))
    .replaceAll(" ", "+");

/** The values of one name stand together. */
export const formatForm = (parameters: URLSearchParams, charset = "utf-8"): string =>
  [...groupedByName(parameters)]
    .flatMap(([name, values]) => values.map((value) => `${escaped(name, charset)}=${escaped(value, charset)}`))
    .join("&");

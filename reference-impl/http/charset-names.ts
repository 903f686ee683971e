import { encodingExists } from "iconv-lite";

/** The families that are still in use, though the Encoding Standard leaves them out. */
const BEYOND_THE_WEB = /^(?:utf-32|cp\d|ibm|iso)/i;

/** iconv-lite alone would also take names that are no charset, such as `binary` and `hex`. */
export function isKnownCharset(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return BEYOND_THE_WEB.test(name) && encodingExists(name);
  }
}

import { unescape as percentDecode } from "node:querystring";
import { decode as decodeCharset } from "iconv-lite";
import { captures } from "./captures";

export interface FileNameSwitches {
  /** In a file's name, a backslash before a quote or a backslash is an escape. */
  unescapesFileNames: boolean;
  /** `FILENAME` is read as `filename` is. */
  readsFileNameInAnyCase: boolean;
}

/** A part's headers by their names in lower case. Of two with one name the first counts. An empty line ends them. */
export function parsePartHead(head: string): Map<string, string> {
  if (head.startsWith("\r\n")) return new Map();
  const lines = head.replace(/\r\n[ \t]+/g, " ").matchAll(/^([^:\r\n]*):(.*)/gm);
  return new Map([...lines].reverse().map(([, name, value]) => [String(name).toLowerCase(), String(value).trim()]));
}

type Parameter = [name: string, value: string | undefined];

/** What follows a header's first semicolon. A value loses its quotes, and keeps its backslashes. */
function parametersOf(header: string): Parameter[] {
  const members = [...header.matchAll(/;((?:"(?:\\.|[^"\\])*"?|[^;"])*)/g)].map(([, member]) => String(member).trim());
  return members.filter(Boolean).map((member) => {
    const at = member.indexOf("=");
    return at < 0 ? [member, undefined] : [member.slice(0, at), member.slice(at + 1).replace(/^"(.*)"$/, "$1")];
  });
}

/** The last parameter of this name, in any letter case. */
export const parameterOf = (header: string, name: string): string | undefined =>
  new Map(parametersOf(header).map(([sent, value]) => [sent.toLowerCase(), value])).get(name);

export const fieldNameOf = (disposition: string): string | undefined =>
  /^form-data/i.test(disposition) ? parameterOf(disposition, "name")?.trim() : undefined;

const fromHex = (_escape: string, digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));

/** RFC 8187: a charset, a language and the escaped name, parted by apostrophes. */
function decodeExtended(value: string): string {
  const [latin1, name] = captures(/^(?:(?:utf-?8|(iso-8859-1))'[^']*')?((?:[\w!#$&+.^`|~-]|%[\da-f]{2})*)$/i, value);
  if (name === undefined) throw new Error("filename* must be percent-encoded UTF-8 or ISO-8859-1.");
  return latin1 ? name.replace(/%(..)/g, fromHex) : percentDecode(name);
}

/** RFC 2047, as mail programs write a name: `=?UTF-8?B?…?=` in Base64, or with `Q` in quoted-printable. */
function decodeWords(value: string): string | undefined {
  const words = [...value.matchAll(/=\?([\w-]+)\?([BQ])\?([^? ]+)\?=/g)].map(([, charset, encoding, text = ""]) => {
    const bytes =
      encoding === "B"
        ? Buffer.from(text, "base64")
        : Buffer.from(text.replaceAll("_", " ").replace(/=(..)/g, fromHex), "latin1");
    return decodeCharset(bytes, String(charset));
  });
  return words.length > 0 ? words.join("") : undefined;
}

/** Undefined for a part that is no file. Throws if the header is malformed. */
export function fileNameOf(disposition: string, switches: FileNameSwitches): string | undefined {
  let fileName: string | undefined;
  for (const [sent, value] of parametersOf(disposition)) {
    if (value === undefined) throw new Error("A parameter of Content-Disposition has no value.");
    const name = switches.readsFileNameInAnyCase ? sent.toLowerCase() : sent;
    if (name === "filename*") fileName = decodeExtended(value);
    if (name !== "filename") continue;
    if (value.startsWith("=?")) fileName ??= decodeWords(value);
    fileName ??= switches.unescapesFileNames ? value.replace(/\\(["\\])/g, "$1") : value;
  }
  if (fileName?.includes("\0")) throw new Error("A file's name holds a NUL.");
  return fileName;
}

/** Such a part is no field, even where its file's name can't be read. */
export const namesFile = (disposition: string): boolean => parameterOf(disposition, "filename") !== undefined;

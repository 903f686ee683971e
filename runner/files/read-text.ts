import { readFileSync } from "node:fs";
import { NoVerdictError } from "../ending/exit";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** How a text file was saved, so that it can be written back the same way. */
export interface TextForm {
  encoding: Encoding;
  byteOrderMark: boolean;
  lineEnd: string;
}

export const PLAIN_FORM: TextForm = { encoding: "utf-8", byteOrderMark: false, lineEnd: "\n" };

/** Every file that the kit reads starts with an ASCII character, so UTF-16 shows even without its mark. */
function detectEncoding([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function decode(bytes: Buffer, encoding: Encoding, path: string): string {
  const refuse = (before: string): never => {
    const line = before.split("\n").length;
    throw new NoVerdictError(`${path}:${line}: this is neither UTF-8 nor UTF-16 text. Save the file as UTF-8.`);
  };
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return refuse(new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1).join(""));
  }
  return text.includes("\0") ? refuse(text.slice(0, text.indexOf("\0"))) : text;
}

/** Reads a user's file, however their editor saved it. The text has no byte-order mark, and its lines end in LF. */
export function readText(path: string): { text: string; form: TextForm } {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new NoVerdictError(`Can't read ${path}: ${(error as Error).message}.`);
  }
  const encoding = detectEncoding(bytes);
  const raw = decode(bytes, encoding, path);
  return {
    text: raw.replace(/^\uFEFF+/, "").replace(/\r*\n|\r/g, "\n"),
    form: { encoding, byteOrderMark: raw.startsWith("\uFEFF"), lineEnd: raw.includes("\r\n") ? "\r\n" : "\n" },
  };
}

export function encodeText(text: string, { encoding, byteOrderMark, lineEnd }: TextForm): Buffer {
  const raw = (byteOrderMark ? "\uFEFF" : "") + text.replaceAll("\n", lineEnd);
  if (encoding === "utf-8") return Buffer.from(raw);
  const bytes = Buffer.from(raw, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

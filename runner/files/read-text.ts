import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { NoVerdictError } from "../ending/exit";
import { unreadable } from "./find";
import { inFigures, inMebibytes, LIMITS } from "./limits";

const CHUNK_BYTES = 1 << 16;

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

/** Nothing, if there is more than `maxBytes`. A pipe or a device tells no size, so the bytes are counted too. */
function readAtMost(path: string, maxBytes: number): Buffer | undefined {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(Math.max(CHUNK_BYTES, size - total));
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(file);
  }
}

/** Reads a user's file, however their editor saved it. The text has no byte-order mark, and its lines end in LF. */
export function readText(path: string, maxBytes: number): { text: string; form: TextForm } {
  let bytes: Buffer | undefined;
  try {
    bytes = readAtMost(path, maxBytes);
  } catch (error) {
    throw unreadable(path, error);
  }
  if (!bytes) throw new NoVerdictError(`${path} is over the limit of ${inMebibytes(maxBytes)} for such a file.`);
  return decodeText(bytes, path);
}

/** As `readText`, for bytes that are at hand. `name` is what a message calls them. */
export function decodeText(bytes: Buffer, name: string): { text: string; form: TextForm } {
  const encoding = detectEncoding(bytes);
  const raw = decode(bytes, encoding, name);
  return {
    text: raw.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, (end) => "\n".repeat(end.endsWith("\n") ? 1 : end.length)),
    form: { encoding, byteOrderMark: raw.startsWith("\uFEFF"), lineEnd: raw.includes("\r\n") ? "\r\n" : "\n" },
  };
}

/** The lines of a file that a person writes, none of which may be overlong. */
export function linesOf(text: string, file: string): string[] {
  const lines = text.split("\n");
  const index = lines.findIndex(({ length }) => length > LIMITS.lineCharacters);
  if (index < 0) return lines;
  throw new NoVerdictError(
    `${file}:${index + 1}: this line is over the limit of ${inFigures(LIMITS.lineCharacters)} characters.`,
  );
}

export function encodeText(text: string, { encoding, byteOrderMark, lineEnd }: TextForm): Buffer {
  const raw = (byteOrderMark ? "\uFEFF" : "") + text.replaceAll("\n", lineEnd);
  if (encoding === "utf-8") return Buffer.from(raw);
  const bytes = Buffer.from(raw, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

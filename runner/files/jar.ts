// Reads the directory of a JAR, and small texts in it.
import { inflateRawSync } from "node:zlib";

const DIRECTORY_END = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const ENTRY_HEAD_BYTES = 46;
const LOCAL_HEAD_BYTES = 30;
const STORED = 0;
const MAX_TEXT_BYTES = 16 * 1024 * 1024;

export interface JarEntry {
  name: string;
  checksum: number;
  text(): string;
}

/** None, if these bytes are no JAR. */
export function entriesIn(jar: Buffer): JarEntry[] {
  const end = jar.lastIndexOf(DIRECTORY_END);
  if (end < 0 || end + 20 > jar.length) return [];
  const startsEntry = (at: number): boolean =>
    at >= 0 && at + ENTRY_HEAD_BYTES <= jar.length && jar.readUInt32LE(at) === DIRECTORY_ENTRY;
  const stated = jar.readUInt32LE(end + 16);
  // An executable JAR has a script in front, which its offsets may not count.
  const shift = startsEntry(stated) ? 0 : end - jar.readUInt32LE(end + 12) - stated;

  const textAt = (entry: number): string => {
    const head = jar.readUInt32LE(entry + 42) + shift;
    const start = head + LOCAL_HEAD_BYTES + jar.readUInt16LE(head + 26) + jar.readUInt16LE(head + 28);
    const data = jar.subarray(start, start + jar.readUInt32LE(entry + 20));
    const isStored = jar.readUInt16LE(entry + 10) === STORED;
    return (isStored ? data : inflateRawSync(data, { maxOutputLength: MAX_TEXT_BYTES })).toString("utf8");
  };

  const entries: JarEntry[] = [];
  for (let next = stated + shift; startsEntry(next); ) {
    const at = next;
    const [nameBytes = 0, extraBytes = 0, commentBytes = 0] = [28, 30, 32].map((field) => jar.readUInt16LE(at + field));
    const name = jar.toString("utf8", at + ENTRY_HEAD_BYTES, at + ENTRY_HEAD_BYTES + nameBytes);
    entries.push({ name, checksum: jar.readUInt32LE(at + 16), text: () => textAt(at) });
    next += ENTRY_HEAD_BYTES + nameBytes + extraBytes + commentBytes;
  }
  return entries;
}

import { deflateRawSync } from "node:zlib";

function numbers(size, values) {
  const bytes = Buffer.alloc(size);
  for (const [at, value] of Object.entries(values)) bytes.writeUInt32LE(value, Number(at));
  return bytes;
}

/** A JAR with these texts, for the kit to read. It has no checksums, so the JVM would not. */
export function jarOf(files = { "a.txt": "" }) {
  const bodies = [];
  const directory = [];
  for (const [file, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(file), deflateRawSync(text)];
    const offset = Buffer.concat(bodies).length;
    bodies.push(numbers(30, { 0: 0x04034b50, 26: name.length }), name, data);
    directory.push(numbers(46, { 0: 0x02014b50, 10: 8, 20: data.length, 28: name.length, 42: offset }), name);
  }
  const [body, listing] = [Buffer.concat(bodies), Buffer.concat(directory)];
  return Buffer.concat([body, listing, numbers(22, { 0: 0x06054b50, 12: listing.length, 16: body.length })]);
}

/** As much of a class file as tells its name, such as com/example/Filter. */
export const classNamed = (name) => Buffer.concat([Buffer.of(0xca, 0xfe, 1, 0, name.length), Buffer.from(name)]);

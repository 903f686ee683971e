// ts-node's transpiler in a checkout. It keeps its output, which halves the time of a short run.
// It is JavaScript because it has to load before any TypeScript can.
const { createHash } = require("node:crypto");
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");

const FOLDER = join(__dirname, "..", "node_modules", ".cache", "transpiled");

const digestOf = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

function read(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function keep(file, entry) {
  try {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(entry));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // A read-only checkout is only slower.
  }
}

exports.create = ({ service }) => ({
  transpile(source, { fileName }) {
    const compilerOptions = service.config.options;
    // One entry for each file, so that the folder does not grow with each edit.
    const file = join(FOLDER, digestOf(fileName));
    const key = digestOf(ts.version, compilerOptions, source);
    const kept = read(file);
    if (kept?.key === key) return kept;

    const output = ts.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true });
    if (output.diagnostics.length === 0) keep(file, { key, ...output });
    return output;
  },
});

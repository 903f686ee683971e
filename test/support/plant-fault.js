// Preloaded into the compiled reference adapter, to change one piece of the reference as it is loaded.
const Module = require("node:module");
const { join } = require("node:path");
const { FAULTS } = require("./faults");

const { file, sound, broken } = FAULTS[process.argv[2]];
const target = join(__dirname, "..", "..", "dist", "reference-impl", file);
const compile = Module.prototype._compile;

Module.prototype._compile = function (source, filename, ...rest) {
  if (filename !== target) return compile.call(this, source, filename, ...rest);
  if (source.split(sound).length !== 2) throw new Error(`${file} does not have exactly one: ${sound}`);
  return compile.call(this, source.replace(sound, broken), filename, ...rest);
};

// Prints every starter as it would be made on Windows: with its paths, and with its line ends in the kit's files.
const fs = require("node:fs");
const Module = require("node:module");
const { posix, win32 } = require("node:path");

const real = (path) => path.replaceAll("\\", "/");
const ON_WINDOWS = {
  "node:path": { ...win32, posix },
  "node:fs": {
    ...fs,
    existsSync: (path) => fs.existsSync(real(path)),
    readdirSync: (path, options) => fs.readdirSync(real(path), options),
    readFileSync: (path) => fs.readFileSync(real(path), "utf8").replaceAll("\n", "\r\n"),
  },
};

const { require: plain } = Module.prototype;
Module.prototype.require = function (name) {
  return ON_WINDOWS[name] ?? plain.call(this, name);
};
Object.defineProperty(process, "platform", { value: "win32" });

const { LANGUAGES, starterFiles } = require("../../dist/runner/starter/files");
console.log(JSON.stringify(LANGUAGES.map((language) => starterFiles(language, "kit.tgz"))));

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { parse } from "yaml";

// What programs can name of a built kit. The files in a release's folder were made by running this on that release.

/** Each export as `name`, and each public member of its class or interface as `name.member`. */
function namesIn(file, program) {
  const checker = program.getTypeChecker();
  const isOwnAndPublic = ({ declarations = [] }) =>
    declarations.some(
      (one) =>
        !one.getSourceFile().fileName.includes("node_modules") &&
        !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    return [exported.name, ...members.filter(isOwnAndPublic).map(({ name }) => `${exported.name}.${name}`)];
  });
}

function exportsOf(kit) {
  const entries = Object.entries(JSON.parse(readFileSync(join(kit, "package.json"), "utf8")).exports);
  const modules = entries.filter(([, file]) => file.endsWith(".js"));
  const typesOf = (file) => join(kit, file.replace(/\.js$/, ".d.ts"));
  const program = ts.createProgram(
    modules.map(([, file]) => typesOf(file)),
    { module: ts.ModuleKind.Node16, types: [] },
  );
  return Object.fromEntries([
    ["entry points", entries.map(([entry]) => entry)],
    ...modules.flatMap(([entry, file]) => [
      [`values of ${entry}`, Object.keys(require(join(kit, file)))],
      [`types of ${entry}`, namesIn(typesOf(file), program)],
    ]),
  ]);
}

function flagsOf(kit) {
  const help = (...command) =>
    execFileSync(process.execPath, [join(kit, "bin", "dispatch-tck.js"), ...command, "--help"], { encoding: "utf8" });
  const commands = help()
    .split("Commands:")[1]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  return commands.flatMap((command) =>
    help(command)
      .match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)
      .map((flag) => `${command} ${flag}`),
  );
}

export function surfaceOf(kit) {
  const read = (file) => readFileSync(join(kit, file), "utf8");
  const { allCapabilities, ERROR_KINDS, REFUSAL_KINDS, PROFILES } = require(join(kit, "dist", "protocol"));
  return {
    ...exportsOf(kit),
    flags: flagsOf(kit),
    "inputs of the action": Object.keys(parse(read("action.yml")).inputs),
    "names of the Python helper": read("adapters/python/tck/__init__.py")
      .split("__all__")[1]
      .match(/(?<=")\w+(?=")/g),
    "bundled adapters": require(join(kit, "dist", "runner", "adapters", "bundled")).BUNDLED_NAMES,
    capabilities: [...allCapabilities().keys()],
    kinds: Object.keys({ ...ERROR_KINDS, ...REFUSAL_KINDS }),
    profiles: PROFILES,
  };
}

/** What a line means to a built kit: its step's keyword, and what a Given step does to a draft with a handler "it". */
export function meaningOf(kit, text) {
  const { Draft } = require(join(kit, "dist", "steps", "draft"));
  const { prepareStep } = require(join(kit, "dist", "steps", "play"));
  const { step, play } = prepareStep({ text, table: text.endsWith(":") ? [] : undefined });
  if (step.keyword !== "Given" || text.endsWith(":")) return step.keyword;
  const draft = new Draft();
  draft.declare({ list: "handlers", main: "script" }, "it");
  draft.declare({ list: "controllers", ownerField: "controller" }, "x");
  play({ draft });
  const { handlers, controllers, ...lists } = draft.lists;
  const [{ name, ...it }, ...more] = handlers;
  const changes = { it, handlers: more, controllers: controllers.slice(1), ...lists, settings: draft.settings };
  return JSON.stringify(Object.fromEntries(Object.entries(changes).filter(([, part]) => Object.keys(part).length > 0)));
}

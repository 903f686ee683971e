import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import * as library from "../../reference-impl";

const KIT = join(__dirname, "..", "..");
const VALUES = Object.keys(library);

test("the manual names every public value", () => {
  const manual = readFileSync(join(KIT, "docs", "reference-impl.md"), "utf8");
  const named = new Set([...manual.matchAll(/`(\w+)[`(]/g)].map(([, name]) => name));
  assert.ok(VALUES.includes("createApplication"));
  assert.deepEqual(
    VALUES.filter((name) => !named.has(name)),
    [],
  );
});

test("every public value has a comment for an editor to show", () => {
  const index = join(KIT, "reference-impl", "index.ts");
  const program = ts.createProgram([index], { module: ts.ModuleKind.Node16, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const commented = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)))
    .filter((alias) => checker.getAliasedSymbol(alias).getDocumentationComment(checker).length > 0)
    .map(({ name }) => name);
  assert.deepEqual(
    VALUES.filter((name) => !commented.includes(name)),
    [],
  );
});

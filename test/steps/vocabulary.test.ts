import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { gathered } from "../../steps/grammar/parameters";
import { library, stepsThatFit } from "../../steps/library";
import { KIT } from "../support/project";

test("Cucumber places each step on the line where it is written", () => {
  const { stepDefinitions } = library();
  assert.ok(stepDefinitions.length > 40);
  for (const { pattern, uri, line } of stepDefinitions) {
    const fromThere = readFileSync(uri, "utf8")
      .split("\n")
      .slice(line - 1)
      .join("\n");
    assert.equal(/^ *(?:Given|When|Then)\(\s*"(.*?)",/.exec(fromThere)?.[1], pattern);
  }
});

test("a slip after many clauses is refused, where trying each way to read them would never end", () => {
  const clauses = Array(60).fill("sets the status 201").join(", then ");
  assert.equal(stepsThatFit(`"orders" ${clauses}`).length, 1);
  assert.deepEqual(stepsThatFit(`"orders" ${clauses}, then juggles`), []);
});

/** The lines, from 1, at which tsc complains of a file that lies among the concepts. */
function typeErrorsIn(lines) {
  const file = join(KIT, "steps", "concepts", "planted.ts");
  const options = { strict: true, noEmit: true, skipLibCheck: true, module: ts.ModuleKind.Node16, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? lines.join("\n") : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const found = program.getSemanticDiagnostics(source);
  return [...new Set(found.map(({ start }) => source.getLineAndCharacterOfPosition(start).line + 1))];
}

test("a wrong binding fails tsc, and a right one does not", () => {
  const step = (phrase, code) => `phrases({ steps: ({ Given }) => Given("${phrase}", means("", ${code})) });`;
  const right = [
    'import { phrases } from "../grammar/concept"; import { means } from "../grammar/step";',
    'phrases({ actions: { "sets {int}": (code) => [{ do: "status", code }] } });',
    'phrases({ traits: { "eats {names}": (consumes) => ({ consumes }) } });',
    step("takes {int}:", "(_scenario, count, table) => void [count.toFixed(), table.raw()]"),
  ];
  const wrong = [
    'phrases({ actions: { "sets {string}": (code) => [{ do: "status", code }] } });',
    'phrases({ actions: { "sets {status}": (code) => [{ do: "status", code }] } });',
    'phrases({ traits: { "eats {string}": (consumes) => ({ consumes }) } });',
    'phrases({ traits: { "eats {names}": (eats) => ({ eats }) } });',
    'phrases({ qualities: { slow: "timeout" } });',
    step("takes {string}", "(_scenario, count: number) => void count"),
    step("takes {int}", "(_scenario, count, table) => void [count, table]"),
    step("takes {int} and {int}", "(_scenario, count) => void count"),
  ];
  assert.deepEqual(
    typeErrorsIn([...right, ...wrong]),
    wrong.map((_line, index) => right.length + index + 1),
  );
});

test("a wording whose function drops a value is refused", () => {
  assert.throws(
    () => gathered("action", "", { "sets {int} and {int}": (_code) => [] }),
    /has 2 values, and its function takes 1/,
  );
});

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { test } from "node:test";
import { preProcessFile } from "typescript";

const ROOT = join(__dirname, "..", "..");

/** What each folder may import of the project, besides itself. */
const DIRECTIONS = {
  protocol: [],
  "reference-impl": [],
  steps: ["protocol"],
  reporters: ["protocol"],
  runner: ["protocol", "steps", "reporters"],
  "adapters/reference": ["protocol", "reference-impl"],
  "adapters/node": ["protocol"],
  "adapters/express": ["protocol", "adapters/node"],
  "adapters/fastify": ["protocol", "adapters/node"],
  // NestJS runs on Express, and hands its scripts Express's request and response.
  "adapters/nestjs": ["protocol", "adapters/node", "adapters/express"],
};

const sourcesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(ROOT, folder, file));

function ownImports(file) {
  const specifiers = preProcessFile(readFileSync(file, "utf8"), true, true).importedFiles.map(
    ({ fileName }) => fileName,
  );
  const byName = specifiers.filter((name) => /^dispatch-tck\/(?!package\.json)/.test(name));
  const byPath = specifiers
    .filter((name) => name.startsWith("."))
    .map((name) => relative(ROOT, join(dirname(file), name)));
  return [...byName, ...byPath.map((path) => path.replaceAll(sep, "/"))];
}

for (const [folder, allowed] of Object.entries(DIRECTIONS)) {
  test(`${folder} imports only ${["itself", ...allowed].join(", ")}`, () => {
    const imports = sourcesIn(folder).flatMap((file) => ownImports(file).map((target) => ({ file, target })));
    assert.ok(imports.length > 0);
    const isAllowed = ({ target }) => [folder, ...allowed].some((other) => `${target}/`.startsWith(`${other}/`));
    assert.deepEqual(
      imports.filter((found) => !isAllowed(found)),
      [],
    );
  });
}

test("every adapter in TypeScript has its directions", () => {
  const folders = readdirSync(join(ROOT, "adapters"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const unlisted = folders
    .map(({ name }) => `adapters/${name}`)
    .filter((folder) => !DIRECTIONS[folder] && sourcesIn(folder).length > 0);
  assert.deepEqual(unlisted, []);
});

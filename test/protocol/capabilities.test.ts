import assert from "node:assert/strict";
import { test } from "node:test";
import { allCapabilities, neededCapabilities } from "../../protocol";
import { protocolDocuments } from "../../tools/documents/protocol";

const needsOf = (handler) => neededCapabilities({ handlers: [{ name: "h", paths: ["/"], ...handler }] });

test("required fields, names and scripts come with their component", () => {
  assert.deepEqual(needsOf({ script: [] }), ["handlers"]);
});

test("optional fields, choices, actions and observations each need a capability", () => {
  const script = [
    { do: "observe", what: "argument", name: "id" },
    { do: "entity", status: 200, text: "" },
  ];
  assert.deepEqual(needsOf({ methods: ["GET"], arguments: [{ name: "id", from: "path" }], script }), [
    "do.entity",
    "do.entity.text",
    "handlers",
    "handlers.arguments",
    "handlers.arguments.from.path",
    "handlers.methods",
    "observe.argument",
  ]);
});

for (const [path, pieces] of Object.entries({
  "/orders/{id}": ["variable"],
  "/{name}.{ext}": ["partialVariable"],
  "/{year:\\d{4}}": ["regex", "variable"],
  "/*/t?st*": ["partialWildcard", "singleCharacter", "wildcard"],
  "/files/**": ["catchAll"],
  "/files/{*rest}": ["captureAll"],
  "/**/end": ["innerCatchAll"],
  "/{open": ["malformed"],
})) {
  test(`${path} needs ${pieces.join(" and ")}`, () => {
    assert.deepEqual(needsOf({ paths: [path] }), ["handlers", ...pieces.map((piece) => `patterns.${piece}`)]);
  });
}

test("a view name's prefix needs a capability of its own", () => {
  const needs = (name) => needsOf({ script: [{ do: "view", name }] });
  assert.deepEqual(needs("redirect:/orders"), ["do.view", "handlers", "viewNames.redirect"]);
  assert.deepEqual(needs("forward:/orders"), ["do.view", "handlers", "viewNames.forward"]);
  assert.deepEqual(needs("redirected"), ["do.view", "handlers"]);
});

test("the reference page names every capability", () => {
  const page = protocolDocuments()["docs/protocol-reference.md"];
  assert.deepEqual(
    [...allCapabilities().keys()].filter((name) => !page.includes(`\`${name}\``)),
    [],
  );
});

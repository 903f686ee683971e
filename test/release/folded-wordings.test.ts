import assert from "node:assert/strict";
import { test } from "node:test";
import { definitionOf, prepareStep } from "../../steps/play";

// Wordings of release 0.2 that a more general one has taken in since, with the definitions that they gave then.

const noting = (what, name) => ({ script: [{ do: "observe", what, ...(name && { name }) }] });
const checking = (lastModified) => ({ script: [{ do: "checkNotModified", lastModified }] });

const FOLDED = [
  ["an error", 'carries the view "login"', { view: "login" }],
  ["an error", String.raw`carries the view '$& "{id}" it\'s'`, { view: `$& "{id}" it's` }],
  ["a filter", 'resolves uploads with "early", and signs in "ann"', { multipartResolver: "early", user: "ann" }],
  ["a handler", "notes who published the event", noting("eventSource")],
  ["a handler", 'notes the attribute "a"', noting("attribute", "a")],
  ["a handler", 'notes the session attribute "a"', noting("sessionAttribute", "a")],
  ["a handler", 'notes the model attribute "a"', noting("modelAttribute", "a")],
  ["a handler", `notes the context's attribute "a"`, noting("contextAttribute", "a")],
  ["a handler", `notes the context's session attribute "a"`, noting("contextSessionAttribute", "a")],
  ["a handler", "checks the request against an unknown time", checking(-1)],
  ["a handler", 'checks the request against the time "Thu, 01 Jan 1970 00:00:02 GMT"', checking(2000)],
];

const BARE = { "a handler": { paths: [] }, "a filter": { before: [], after: [] } };

for (const [component, clauses, fields] of FOLDED) {
  test(`${component} that ${clauses} means what it did`, () => {
    const definition = definitionOf([prepareStep({ text: `${component} "It" that ${clauses}` })]);
    assert.deepEqual(Object.values(definition), [[{ name: "It", ...BARE[component], ...fields }]]);
  });
}

test("a store that no script can read by name is refused, with what to write", () => {
  assert.throws(
    () => prepareStep({ text: '"it" notes the flash attribute "a"' }),
    /Note the input or the output flash/,
  );
});

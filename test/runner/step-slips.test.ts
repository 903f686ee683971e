import assert from "node:assert/strict";
import { it } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { mendStep } from "../../runner/specification/step-slips";

/** Every tenth of the kit's own steps, which between them have most phrases. */
const STEPS = [...new Set(loadCatalogue().flatMap(({ steps }) => steps.map(({ text }) => text)))].filter(
  (text, index) => index % 10 === 0 && !/['\\]/.test(text),
);
const outsideQuotes = (change) => (text) =>
  text.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : change(part)));

const SLIPS = {
  "curly quotes": (text) => text.replace(/(?<= |^)"([^"]*)"/g, "“$1”"),
  "doubled spaces": outsideQuotes((words) => words.replaceAll(" ", "  ")),
  tabs: outsideQuotes((words) => words.replaceAll(" ", "\t")),
  "methods in lower case": outsideQuotes((words) =>
    words.replace(/\b(GET|POST|PUT)(?= \/)/g, (name) => name.toLowerCase()),
  ),
  "a full stop": (text) => (/["\d]$/.test(text) && !/ \/\S*$/.test(text) ? `${text}.` : text),
};

for (const [slip, type] of Object.entries(SLIPS)) {
  it(`gets each step back from one that was typed with ${slip}`, () => {
    const changed = STEPS.filter((text) => type(text) !== text);
    assert.ok(changed.length > 10);
    assert.deepEqual(
      changed.map((text) => mendStep(type(text))),
      changed,
    );
  });
}

it("leaves the full stop that may belong to a path", () => {
  assert.equal(mendStep("the client sends get /files/a."), "the client sends GET /files/a.");
});

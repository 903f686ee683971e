import assert from "node:assert/strict";
import { it } from "node:test";
import fc from "fast-check";
import { NoVerdictError } from "../../runner/ending/exit";
import { newEntry } from "../../runner/gate/baseline-entry";
import { entriesOf, formatBaseline, parseBaseline } from "../../runner/gate/baseline-format";
import { isGeneratedHeading } from "../../runner/gate/headings";
import { updateBaseline } from "../../runner/gate/update";

const SEEDED = { seed: 20_260_101, numRuns: 300 };
const HEADER = ["format: 1", "kit: 0.1.0", "profile: spring-6.2", "capabilities: handlers"];
const textOf = (lines) => `${[...HEADER, ...lines].join("\n").trimEnd()}\n`;

const words = fc.string({ unit: fc.constantFrom(...'ab #:"\\\té', "flaky", "kit:") });
const kitId = fc.stringMatching(/^(INT|MAP)-[1-9]\d?\.[1-9](\[[a-z-]{1,4}\])?$/);
const fileId = fc.tuple(words, fc.nat(99)).map(([name, line]) => `${name}.feature:${line}`);
const entry = fc.record({ id: kitId, flaky: fc.boolean(), comment: fc.option(words) });
const lineOf = ({ id, flaky, comment }) => `${id}${flaky ? " flaky" : ""}${comment === null ? "" : `\t#${comment}.`}`;
const remark = fc.oneof(
  fc.constant(""),
  words.map((text) => `#${text}.`),
);
const body = fc.array(fc.oneof(entry, remark), { maxLength: 20 });
const linesOf = (parts) => parts.map((part) => (typeof part === "string" ? part : lineOf(part)));

it("reads every entry of a baseline, and writes the same text back", () => {
  const property = fc.property(body, (parts) => {
    const text = textOf(linesOf(parts));
    const baseline = parseBaseline(text, "known.txt");
    const idAndFlaky = ({ id, flaky }) => [id, flaky];
    assert.deepEqual(entriesOf(baseline).map(idAndFlaky), parts.filter((part) => part.id).map(idAndFlaky));
    assert.equal(formatBaseline(baseline), text);
  });
  fc.assert(property, SEEDED);
});

it("reads back any id that it wrote, whatever the scenario and its file are called", () => {
  const property = fc.property(fc.oneof(kitId, fileId), fc.oneof(words, fc.string({ unit: "binary" })), (id, name) => {
    const entries = entriesOf(parseBaseline(textOf([newEntry(id, name).text]), "known.txt"));
    assert.deepEqual(
      entries.map((read) => [read.id, read.flaky]),
      [[id, false]],
    );
  });
  fc.assert(property, {
    ...SEEDED,
    examples: [
      ["kit: a.feature:1", ""],
      ["a.feature:1", "flaky"],
      ["migrated: a.feature:1", "declined"],
      ["INT-1.1[a\nb\u001b\\u0041]", "\u001b[31m"],
    ],
  });
});

it("keeps every remark through an update, and a second update changes nothing", () => {
  const scenario = fc.record({ id: kitId, name: words, verdict: fc.constantFrom("passed", "failed") });
  const property = fc.property(body, fc.uniqueArray(scenario, { selector: ({ id }) => id }), (parts, scenarios) => {
    const outcome = { scenarios, capabilities: ["handlers"], strict: false };
    const update = (text) =>
      formatBaseline(
        updateBaseline(parseBaseline(text, "known.txt"), outcome, {
          profile: "spring-6.2",
          catalogueIds: new Set(scenarios.map(({ id }) => id)),
          allIds: scenarios.map(({ id }) => id),
        }).baseline,
      );
    const once = update(textOf(linesOf(parts)));
    const remarks = (lines) => lines.filter((line) => line.startsWith("#") && !isGeneratedHeading(line));
    assert.deepEqual(remarks(once.split("\n")), remarks(linesOf(parts)));
    assert.equal(update(once), once);
  });
  fc.assert(property, SEEDED);
});

it("answers any other text with a baseline or an error that names the file", () => {
  const line = fc.oneof(fc.constantFrom(...HEADER, "format: 3", "<<<<<<< ours"), words, fc.string({ unit: "binary" }));
  const property = fc.property(fc.array(line), (lines) => {
    try {
      assert.equal(parseBaseline(lines.join("\n"), "known.txt").profile, "spring-6.2");
    } catch (error) {
      assert.ok(error instanceof NoVerdictError && error.message.startsWith("known.txt"), error);
    }
  });
  fc.assert(property, SEEDED);
});

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator } from "@cucumber/messages";
import fc from "fast-check";
import { parseGherkin, WrittenSize } from "../../runner/specification/parsing";
import { assertExit, KIT, Project } from "../support/project";

it("gives the document that Gherkin's own builder gives", () => {
  const some = (...lines) => fc.array(fc.constantFrom(...lines), { maxLength: 4 });
  const prose = some("", "  ", "# remark", "  words", "more ");
  const docString = some("", " ", "# text", "@text", "   | text |", '\\"\\"\\"');
  const parts = [prose, prose, prose, docString, some("", "# remark", "@more"), prose];
  const headers = ["Feature: F", "Rule: R", "Scenario: S", 'Given this:\n  """json', '  """\n@tag', "Examples:"];
  const property = fc.property(fc.tuple(...parts), (fillings) => {
    const source = headers.flatMap((header, index) => [header, ...fillings[index]]).join("\n");
    const plain = new Parser(new AstBuilder(IdGenerator.incrementing()), new GherkinClassicTokenMatcher());
    assert.deepEqual(parseGherkin(source, "f", new WrittenSize(), IdGenerator.incrementing()), plain.parse(source));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

// test/cli/large-features.slow.ts has whole runs, at the full size.
describe("a sixteenth of the largest feature is read in a sixteenth of a 1 GiB heap", { concurrency: 2 }, () => {
  const filledWith = (line) => line.repeat(2 ** 20 / line.length);
  const features = {
    comments: `Scenario: S\nGiven a\n${filledWith("#\n")}`,
    "blank lines": `Scenario: S\nGiven a\n${filledWith("\n")}`,
    "a doc string": `Scenario: S\nGiven a\n"""\n${filledWith("x\n")}"""`,
  };
  for (const [what, text] of Object.entries(features)) {
    it(what, async () => {
      const catalogue = JSON.stringify(join(KIT, "dist", "runner", "specification", "catalogue"));
      const args = ["--max-old-space-size=64", "-p", `require(${catalogue}).loadCatalogue(["big.feature"]).length`];
      const outcome = await new Project({ "big.feature": `Feature: F\n${text}` }).spawn(process.execPath, args)
        .finished;
      assertExit(outcome, 0);
      assert.equal(outcome.stdout, "1\n");
    });
  }
});

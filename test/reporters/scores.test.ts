import assert from "node:assert/strict";
import { it } from "node:test";
import fc from "fast-check";
import { DEFAULT_PROFILE, neededCapabilities } from "../../protocol";
import * as reporters from "../../reporters";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { definitionIn } from "../../runner/specification/definitions";
import { forProfile } from "../../runner/specification/selection";
import { headline, summaryTables } from "../../tools/compatibility/page";
import { lacking, passed, resultsOf, wrongStatus } from "../support/results";

const { judgeStages, levelOf, ruleScore, stageOf, stageSizes, stagesInShort } = reporters;

const SCENARIOS = forProfile(loadCatalogue(), DEFAULT_PROFILE)
  .filter(({ id, tags }) => levelOf(tags) === "core" || /^(INT|OPT)-/.test(id))
  .map((entry) => ({ id: entry.id, tags: entry.tags, needs: neededCapabilities(definitionIn(entry)) }));
const CAPABILITIES = [...new Set(SCENARIOS.flatMap(({ needs }) => needs))].filter(
  (name) => !/^handlers(\.methods)?$/.test(name),
);

/** A run of a framework that gets `broken` capabilities wrong, through an adapter that leaves out `undeclared`. */
function runOf(broken, undeclared) {
  const scenarios = SCENARIOS.map(({ id, tags, needs }) => {
    const rank = { tags, level: levelOf(tags), stage: stageOf(tags) };
    const missing = needs.filter((name) => undeclared.includes(name));
    if (missing.length > 0) return lacking(id, missing, rank);
    return needs.some((name) => broken.includes(name)) ? wrongStatus(id, 500, rank) : passed(id, rank);
  });
  return resultsOf(scenarios, { stages: judgeStages(scenarios, stageSizes(scenarios)) });
}

const REPORTS = {
  terminal: (results) => reporters.formatRun(results, { verbose: true }),
  summary: reporters.jobSummary,
  page: reporters.reportPage,
  badge: reporters.badge,
  claim: reporters.claimStatement,
  matrix: (results) => reporters.matrixMarkdown([results]),
  matrixPage: (results) => reporters.matrixPage([{ results, slug: "one" }]),
  readme: (results) => headline([results]),
  compatibility: (results) => summaryTables([results]),
};

/** Each "3 of 14" or "3/14", by its label or the first word of its row or sentence, and by what it is out of. */
function figuresIn(report) {
  const lines = report
    .replace(/<(script|style)>.*?<\/\1>/gs, "")
    .replace(/<(tr|li|p|h\d|text)\b/g, "\n$&")
    .replace(/<[^>]*>/g, " ")
    .split(/\n|\. /);
  return new Map(
    lines.flatMap((line) =>
      [...line.matchAll(/(?:(\w+), )?(\d+)(?: of |\/)(\d+)/g)].map(([, label, part, whole]) => [
        `${label ?? /[A-Za-z]+/.exec(line)} ${whole}`,
        Number(part),
      ]),
    ),
  );
}

it("declaring fewer capabilities raises no figure in any report", () => {
  const some = fc.subarray(CAPABILITIES, { minLength: 1, maxLength: 4 });
  const fell = new Set();
  const property = fc.property(some, some, (broken, others) => {
    const before = runOf(broken, []);
    // Leaving out just what fails is what would pay, if a score were out of the scenarios judged.
    for (const after of [runOf(broken, broken), runOf(broken, others)]) {
      for (const [name, report] of Object.entries(REPORTS)) {
        const [was, now] = [figuresIn(report(before)), figuresIn(report(after))];
        // The compatibility page names the first stage that is not passed, which may be another by now.
        const lost = [...was.keys()].filter((key) => !now.has(key));
        assert.ok(lost.length <= Number(name === "compatibility"), `${name}: ${lost} is out of something else now`);
        for (const [key, part] of was) {
          assert.ok(!(now.get(key) > part), `${name}: ${key} rose from ${part} to ${now.get(key)}`);
          if (now.get(key) < part) fell.add(name);
        }
      }
    }
  });
  fc.assert(property, { seed: 20_261_225, numRuns: 8 });
  assert.deepEqual([...fell].sort(), Object.keys(REPORTS).sort());
});

it("counts a rule once however many rows it has, and only if all of them passed", () => {
  const spellings = Array.from({ length: 50 }, (_, row) => passed(`DATE-1.1[${row}]`));
  const others = [passed("INT-1.1"), lacking("INT-1.2", ["views"]), wrongStatus("INT-2.1", 500)];
  assert.deepEqual(ruleScore([...spellings, ...others]), { passed: 1, total: 3 });
});

it("names three or more stages in a row by their ends", () => {
  assert.equal(stagesInShort(["routing", "arguments", "responses", "matching"]), "routing to responses, matching");
  assert.equal(stagesInShort(["routing", "arguments", "cors"]), "routing, arguments, cors");
});

import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { annotations, formatRun, jobSummary, ROOM_FOR_A_RUN, reportPage, STAGE_NAMES } from "../../reporters";
import { answered, failure, HANDLER, lacking, passed, resultsOf, SEND, wrongStatus } from "../support/results";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const core = (stage) => ({ level: "core", stage, tags: ["@core", `@stage-${stage}`, "@added-0.2"] });

const SCENARIOS = [
  passed("MAP-1.1", core("routing")),
  wrongStatus("ARG-1.1", 500, core("arguments")),
  passed("ARG-1.2", core("arguments")),
  ...times(40, (index) => wrongStatus(`ARG-2.${index + 1}`, 404, { level: index === 30 ? "standard" : "edge" })),
  passed("ARG-3.1", { level: "edge" }),
  lacking("INT-1.1", ["interceptors"]),
  lacking("INT-1.2", ["interceptors", "interceptors.include"]),
  lacking("INT-2.1", ["interceptors", "views"]),
];
const STAGES = [
  { name: "routing", passed: true },
  { name: "arguments", passed: false },
];
const RUN = resultsOf(SCENARIOS, { stages: STAGES });
const REPORTS = { terminal: formatRun, summary: jobSummary, page: reportPage };

for (const [name, report] of Object.entries(REPORTS)) {
  describe(`the ${name}`, () => {
    it("has the stages, the next one, the causes by size with their smallest scenarios, and then the rules", () => {
      const parts = [
        "Stages passed: 1 of 14",
        "1 of 2, 1 failure",
        "The next stage to pass is arguments",
        "npx dispatch-tck next --adapter mock",
        "2 causes of 41 failures",
        "The status is 404",
        "ARG-2.31",
        "The status is 500",
        "Rules passed: 2 of 6",
        "1 of 3",
      ];
      let rest = report(RUN).replace(/<\/?a\b[^>]*>/g, "");
      for (const part of parts) {
        assert.ok(rest.includes(part), part);
        rest = rest.slice(rest.indexOf(part));
      }
    });

    it("has no stages where none ran whole, or the results are of an earlier kit", () => {
      for (const stages of [[], undefined])
        assert.doesNotMatch(report({ ...RUN, stages }), /Stages passed|dispatch-tck next/);
    });

    it("has no score that rises when a scenario becomes unsupported", () => {
      const scores = (results) =>
        [...report(results).matchAll(/\b(\d+) of (\d+)\b(?! failure)/g)].map(([, passed, total]) => [+passed, +total]);
      const before = scores(RUN);
      const lose = (scenario) =>
        scenario.verdict === "failed" ? lacking(scenario.id, ["views"], { stage: scenario.stage }) : scenario;
      assert.ok(before.length >= 6);
      assert.deepEqual(scores(resultsOf(SCENARIOS.map(lose), { stages: STAGES })), before);
    });
  });
}

describe("the terminal", () => {
  it("shows each of a few failures in full, and all of many with --verbose", () => {
    const shown = (text) => text.match(/Run it alone/g).length;
    assert.equal(shown(formatRun(resultsOf(SCENARIOS.slice(0, 8)))), 6);
    assert.equal(shown(formatRun(RUN)), 2);
    assert.equal(shown(formatRun(RUN, { verbose: true })), 41);
  });

  it("leaves out what the baseline tolerates, and has a broken pin as a cause", () => {
    const changed = [{ id: "ARG-2.1", pinned: ["before"], now: ["after"] }];
    const gate = { newFailures: ["ARG-2.1"], tolerated: ["ARG-1.1"], changed };
    const text = formatRun(resultsOf(SCENARIOS, { gate }));
    assert.match(text, /^1 cause of 1 failure\n\n1\. A known failure fails in another way/);
    assert.doesNotMatch(text, /ARG-1\.1/);
  });

  it("shows missing capabilities in groups, and every name with --verbose", () => {
    assert.match(formatRun(RUN), /^ +Interceptors +2 +1 +interceptors, interceptors\.include$/m);
    assert.match(
      formatRun(RUN, { verbose: true }),
      /^ {2}Interceptors +2 +1\n {4}interceptors +1 +2\n {4}interceptors\.include +0 +1$/m,
    );
  });

  it("shows where a long sequence first differs", () => {
    const expected = times(500, (index) => `log${index} preHandle`);
    const sequence = { expected, actual: expected.toSpliced(300, 1) };
    const text = formatRun(resultsOf([failure([HANDLER, SEND, "Then the calls are exactly:"], { sequence })]));
    assert.match(text, /… 298 lines that agree\n.*log298.*\n.*log299.*\n +- log300 preHandle\n(?:.*\n)+ +Run it alone/);
  });

  it("shows an error, however many larger causes there are", () => {
    const error = wrongStatus("B-1.1", 200, { verdict: "error", problem: { message: "The adapter broke." } });
    const others = times(200, (index) => wrongStatus(`A-1.${index}`, 400 + (index % 100)));
    assert.match(formatRun(resultsOf([...others, error])), /The adapter broke\./);
  });

  it("keeps to its room whatever went wrong, accounts for every cause, and ends with the verdict", () => {
    const size = fc.constantFrom(0, 1, 3, 30, 150);
    const shape = fc.record({
      ...{ causes: size, each: fc.constantFrom(1, 3), lines: size, areas: size, unsupported: size, unknown: size },
      ...{
        tries: fc.boolean(),
        strict: fc.boolean(),
        advice: fc.boolean(),
        stages: fc.boolean(),
        colour: fc.boolean(),
      },
      room: fc.integer({ min: 20, max: ROOM_FOR_A_RUN }),
    });
    const property = fc.property(shape, ({ causes, each, lines, areas, unsupported, unknown, room, ...has }) => {
      const long = times(lines, (index) => `line ${index}`);
      const failures = times(causes * each, (index) => {
        const one = failure(
          [HANDLER, SEND, "Then it holds"],
          { message: `The header X-${index % causes} is not as expected.`, expected: long.join("\n"), actual: "" },
          { id: `A-1.${index}`, name: long.join("\n"), exchanges: times(lines, () => answered(200)) },
        );
        return has.tries ? { ...one, tries: times(3, () => ({ ...one, besideOthers: false, times: 1 })) } : one;
      });
      const scenarios = [
        ...failures,
        ...times(areas, (index) => passed(`own ${index}`, { file: `${index}\n.feature` })),
        ...times(unsupported, (index) => lacking(`B-1.${index}`, [["views", "cors", "jvm", `x\n${index}`][index % 4]])),
      ];
      const baseline = { file: long.join("\n"), kitVersion: "0.1.0" };
      const results = resultsOf(scenarios, {
        strict: has.strict,
        stages: has.stages ? STAGE_NAMES.map((name) => ({ name, passed: false })) : [],
        unknownCapabilities: times(unknown, (index) => ({ name: `x${index}`, nearest: "cors" })),
        gate: has.advice ? { baseline, nowPassing: long, lostCapabilities: long } : {},
      });
      const printed = formatRun(results, { room, colour: has.colour }).split("\n");
      assert.ok(printed.length <= room, `${printed.length} lines`);
      assert.match(printed.slice(-2).join("\n"), /^mock 1\.0.* in error\n.*(?:gate|verdict)/);
      const text = printed.join("\n");
      const named = text.match(/\d\. The (?:header|adapter)/g)?.length ?? 0;
      const counted = Number(/^And (\d+) more cause/m.exec(text)?.[1] ?? 0);
      assert.equal(named + counted, causes + Number(has.strict && unsupported > 0));
      if (causes > 0 && !has.strict) assert.match(text, /Run it alone/);
    });
    fc.assert(property, { seed: 20_261_225, numRuns: 150 });
  });
});

it("annotates the smallest scenario of each cause first", () => {
  const titles = annotations(RUN, () => undefined).map((line) => /title=(\S+)/.exec(line)[1]);
  assert.deepEqual(titles.slice(0, 3), ["ARG-2.31", "ARG-1.1", "ARG-2.1"]);
  assert.equal(titles.length, 10);
});

it("gives each scenario's level in the page, and none of the tags behind it", () => {
  const page = reportPage(RUN);
  assert.match(page, /id="ARG-1\.1"[^>]* data-level="core".*?>core: arguments</s);
  assert.match(page, /<select name="level"/);
  assert.match(page, /<summary>Interceptors .*?<code>interceptors\.include<\/code>/);
  assert.doesNotMatch(page, /@(?:added-|stage-|core|edge)/);
});

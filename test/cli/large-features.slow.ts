// Features as large as the limits allow, in a heap of 1 GiB. It takes minutes, so only .ci/run --thorough has it.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { LIMITS } from "../../runner/files/limits";
import { assertExit, assertNoVerdict, BIN, Project } from "../support/project";

const STEPS = 'Given a handler "orders" for GET /orders\nWhen the client sends GET /orders\nThen the status is 200\n';
const SCENARIO = `Scenario: One\n${STEPS}`;
const OWN_STEPS = `const { Given } = require(${JSON.stringify(require.resolve("../../dist/runner/cucumber"))});
  Given("this:", (_argument) => {});`;

const filledWith = (line) => line.repeat((LIMITS.featureBytes - 1000) / Buffer.byteLength(line));
const outline = (rows, steps) => `Scenario Outline: Many\n${steps}Examples:\n|x|\n${"|1|\n".repeat(rows)}`;
const table = (rows, columns) => `Given this:\n${`${"|ab".repeat(columns)}|\n`.repeat(rows)}`;

function runInOneGibibyte(text) {
  const project = new Project({ "big.feature": `Feature: Big\n${text}`, "steps.cjs": OWN_STEPS });
  const args = ["run", "big.feature", "--require", "steps.cjs", "--out", "out", "--timeout", "120"];
  return project.spawn(process.execPath, ["--max-old-space-size=1024", BIN, ...args]).finished;
}

describe("within the limits, a feature runs", () => {
  const features = {
    comments: () => SCENARIO + filledWith("#\n"),
    "comments with the line ends of Windows": () => filledWith("#\r\n") + SCENARIO,
    "blank lines": () => SCENARIO + filledWith("\n"),
    "a description of one-character lines": () => filledWith("x\n") + SCENARIO,
    "a scenario's description of prose": () => `Scenario: One\n${filledWith(`${"word ".repeat(15)}\n`)}${STEPS}`,
    "a doc string of one-character lines": () => `${SCENARIO}Given this:\n"""\n${filledWith("x\n")}"""\n`,
    "the most tags": () => `${"@a".repeat(1000)}\n`.repeat(LIMITS.tags / 1000) + SCENARIO,
    "the most inherited tags": () => `${"@a".repeat(LIMITS.tags / 100)}\n${outline(100, STEPS)}`,
    "the most headings": () => SCENARIO + "Rule: a\n".repeat(LIMITS.headings - 1),
    "the most rows and cells": () =>
      (SCENARIO + table(5000, LIMITS.tableCells / LIMITS.tableRows)).repeat(LIMITS.tableRows / 5000),
    "the most characters, of two bytes and in need of escapes": () =>
      outline(Math.floor(LIMITS.characters / 99_000), `${STEPS}Given this:\n|${'€"'.repeat(49_000)}|\n`),
  };
  for (const [what, text] of Object.entries(features)) {
    it(what, async () => {
      const outcome = await runInOneGibibyte(text());
      assertExit(outcome, 0);
      assert.match(outcome.stdout, /\d+ passed, 0 failed/);
    });
  }
});

describe("beyond them, it is refused before it fills the heap", () => {
  const features = {
    "lines of one tag": [() => filledWith("@a\n") + SCENARIO, /10,000 lines between a tag/],
    "lines of many tags": [() => filledWith(`${"@a".repeat(1000)}\n`) + SCENARIO, /1,000,000 tags/],
    "comments below a tag": [() => `@a\n${filledWith("#\n")}${SCENARIO}`, /10,000 lines between a tag/],
    rows: [() => `${SCENARIO}${filledWith("|\n")}`, /500,000 rows of tables/],
    cells: [() => `${SCENARIO}${filledWith(`${"|".repeat(1000)}\n`)}`, /2,000,000 cells of tables/],
    steps: [() => SCENARIO + filledWith("* a\n"), /250,000 steps/],
    rules: [() => filledWith("Rule:\n"), /100,000 rules, backgrounds/],
  };
  for (const [what, [text, cause]] of Object.entries(features)) {
    it(what, async () => assertNoVerdict(await runInOneGibibyte(text()), cause));
  }
});

import assert from "node:assert/strict";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { inFigures, inMebibytes, LIMITS } from "../../runner/files/limits";
import { assertNoVerdict, KIT } from "../support/project";
import { baselineOf, shop } from "../support/shop";

const outline = (step, rows) =>
  `Feature: Big\nScenario Outline: Many\n${step}\nExamples:\n| x |\n${rows.map((row) => `| ${row} |\n`).join("")}`;

describe("past a limit, the kit refuses", { concurrency: 2 }, () => {
  const files: [string, number, string[], RegExp][] = [
    ["big.feature", 50, ["run", "big.feature"], /big\.feature has 50 MiB, and the limit for a run is 16 MiB/],
    ["known.txt", 100, ["run", "shop.feature", "--baseline", "known.txt"], /known\.txt is over the limit of 8 MiB/],
    ["results.json", 500, ["report", ".", "--out", "out"], /results\.json is over the limit of 128 MiB/],
  ];
  for (const [file, mebibytes, args, cause] of files) {
    it(`a ${file} of ${mebibytes} MiB, unread`, async () => {
      const project = shop({ [file]: "" });
      truncateSync(project.path(file), mebibytes << 20);
      assertNoVerdict(await project.tck(args), cause);
    });
  }

  const features: [string, string, RegExp][] = [
    ["too many rows", outline("Then the status is <x>", Array(25_001).fill(200)), /:2: .* 25,000 scenarios/],
    ["a long step", outline(`Then the body is "${"a".repeat(1 << 20)}"`, [1]), /:3: .* 100,000 characters/],
    [
      "a step that its row makes long",
      outline(`Then the body is "${"<x>".repeat(9000)}"`, ["a", "a".repeat(90_000)]),
      /:7: .* 100,000 characters in a step/,
    ],
  ];
  for (const [what, text, cause] of features) {
    it(`a feature with ${what}`, async () => {
      assertNoVerdict(await shop({ "big.feature": text }).run("big.feature"), cause);
    });
  }

  it("and shows only the first of a baseline's many errors", async () => {
    const ids = Array.from({ length: 500 }, (_, index) => `SHOP-9.${index}`);
    const outcome = await shop({ "known.txt": baselineOf(...ids) }).run("shop.feature", "--baseline", "known.txt");
    assertNoVerdict(outcome, /^(.*known\.txt:\d+: .*\n){10}And 490 more\.\n$/);
  });
});

it("states each limit in the manual", () => {
  const pages = ["command-line.md", "comparing-reference.md"];
  const manual = pages.map((page) => readFileSync(join(KIT, "docs", page), "utf8")).join("\n");
  const figures = Object.entries(LIMITS).map(([name, limit]) => (/Bytes$/.test(name) ? inMebibytes : inFigures)(limit));
  assert.deepEqual(
    figures.filter((figure) => !manual.includes(` ${figure} `)),
    [],
  );
});

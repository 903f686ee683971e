// The example of docs/comparing.md, on real Boot 3.5 and 4.0. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { before, test } from "node:test";
import { buildShop, compare, outline, startShop } from "../support/example-service";
import { Project } from "../support/project";

const CAUSES = [
  "4.0 ARG-18",
  "4.0 ARG-20",
  "4.0 ARG-21",
  "4.0 BODY-8",
  "4.0 BODY-8",
  "4.0 BODY-8",
  "4.0 BODY-8",
  "4.0 BOOT-1",
  "4.0 CORS-4",
  "4.0 ERR-4",
  "4.0 PROB-1",
  "4.0 RES-2",
  "4.0 RET-8",
  "unexplained: bracket-origin malformed-origin",
  "unexplained: large-upload long-part-header many-parts",
];

const causesBetween = async (...lines) =>
  (await compare(new Project(), ...(await Promise.all(lines.map(startShop))), "--writes")).causes;

before(() => Promise.all(["3.5", "4.0"].map(buildShop)));

test("from 3.5 to 4.0, each cause has its rule and release", async () =>
  assert.deepEqual(outline(await causesBetween("3.5", "4.0")), CAUSES));

test("the step back cites the same rules, and no release or remedy", async () => {
  const causes = await causesBetween("4.0", "3.5");
  assert.deepEqual(
    outline(causes),
    CAUSES.map((line) => line.replace("4.0 ", "")),
  );
  assert.deepEqual(
    causes.filter(({ remedy }) => remedy),
    [],
  );
});

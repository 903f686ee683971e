// The example of docs/comparing.md, on real Boot 2.7 and 3.5 and on Express. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { before, test } from "node:test";
import { buildShop, compare, startShop } from "../support/example-service";
import { assertExit, Project } from "../support/project";

const project = new Project();

before(() => Promise.all(["2.7", "3.5"].map(buildShop)));

test("a build compared with itself shows nothing, ten times in a row", async () => {
  const [one, first, second] = await Promise.all(["3.5", "3.5", "3.5"].map(startShop));
  for (const args of [[one, one], [one, first], [first, second, "--writes"]])
    for (let round = 1; round <= 10; round++) {
      const t = Date.now();
      assertExit(await compare(project, ...args), 0);
      console.log(Date.now() - t);
    }
});

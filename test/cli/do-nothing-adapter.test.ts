import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { assertExit, attached, Project, started } from "../support/project";

const passedIn = (project) =>
  Object.entries(project.verdicts()).flatMap(([id, verdict]) => (verdict === "passed" ? id : []));

describe("an adapter that passes the first check, and then answers with an empty 200 and records nothing", () => {
  it("passes no scenario, and is pointed out", async () => {
    const project = new Project();
    const outcome = await project.run(await attached("does-nothing"));
    assertExit(outcome, 1);
    assert.deepEqual(passedIn(project), []);
    assert.equal(project.results().summary.unsupported, 0);
    assert.match(outcome.stdout, /No call was recorded in the whole run/);
  });

  it("passes none of the scenarios that only other profiles or Boot have", async () => {
    let left = loadCatalogue().filter(({ tags }) => !holdsIn("spring-6.2", tags));
    for (const setup of ["bare", "boot"] as const)
      for (const profile of ["spring-6.2", "spring-5.3", "spring-7.1", "spring-7.0"] as const) {
        const holding = left.filter(({ tags }) => holdsIn(profile, tags, setup));
        left = left.filter((entry) => !holding.includes(entry));
        if (holding.length === 0) continue;
        const project = new Project();
        const only = holding.flatMap(({ id }) => ["--only", id]);
        assertExit(await project.run(started("does-nothing"), "--profile", profile, "--setup", setup, only), 1);
        assert.deepEqual(passedIn(project), []);
      }
    assert.deepEqual(left, []);
  });
});

it("an adapter that commits the response with its status passes no scenario about a header that is dropped", async () => {
  const project = new Project();
  const only = ["RET-11.2", "RET-11.3", "RET-11.4"].flatMap((id) => ["--only", id]);
  assertExit(await project.run(await attached("commits-at-status"), only), 1);
  assert.deepEqual(Object.values(project.verdicts()), Array(4).fill("failed"));
});

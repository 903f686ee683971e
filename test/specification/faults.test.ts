import assert from "node:assert/strict";
import { test } from "node:test";
import { FAULTS, withFault } from "../support/faults";
import { assertExit, Project } from "../support/project";

for (const [name, { noticedBy }] of Object.entries(FAULTS)) {
  test(`${noticedBy} fails a reference in which ${name.replaceAll("-", " ")}`, async () => {
    const project = new Project();
    // A scenario that the fault does not touch shows that the adapter still works.
    assertExit(await project.run(withFault(name), "--parallel", "1", "--only", noticedBy, "--only", "PATH-1.3"), 1);
    const { "PATH-1.3": bystander, ...verdicts } = project.verdicts();
    assert.equal(bystander, "passed");
    assert.ok(Object.values(verdicts).includes("failed"));
  });
}

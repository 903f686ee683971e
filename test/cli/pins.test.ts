import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached } from "../support/project";
import { baselineOf, SHOP_FAILURES, shop } from "../support/shop";

const UPDATE = ["shop.feature", "--baseline", "known.txt", "--update-baseline"];

describe("--update-baseline", { concurrency: 2 }, () => {
  it("with --pin, lets no 404 turn into a 500, until the next update", async () => {
    const project = shop();
    const gate = UPDATE.slice(0, -1);
    assertExit(await project.run(UPDATE, await attached("finds-nothing"), "--pin", "--allow-none-passed"), 0);
    assert.match(
      project.read("known.txt"),
      /^format: 3$.*^SHOP-2\.2 => the status is 401 \| got 404 \| status 404 {2}# /ms,
    );
    // Its bodies have another time and port by now.
    assertExit(await project.run(gate, await attached("finds-nothing")), 0);

    const crashes = await attached("crashes");
    const outcome = await project.run(gate, crashes);
    assertExit(outcome, 1);
    assert.match(
      outcome.stdout,
      /pinned {2}.*status 404\n +now +.*status 500\n.*The gate fails: 5 known failures changed\./s,
    );
    for (const file of ["report.html", "junit.xml"])
      assert.match(project.read(`out/${file}`), /known to fail, but not in this way/);

    assert.match((await project.run(UPDATE, crashes)).stdout, /0 added, 0 removed, 5 changed/);
    assert.match(project.read("known.txt"), /^SHOP-2\.2 => the status is 401 \| got 500 \| status 500 {2}# /m);
    assertNoVerdict(await project.run(gate, "--pin"), /--pin and --no-pin are for --update-baseline/);
  });

  it("keeps what another update wrote while it ran", async () => {
    const project = shop();
    const adapter = await attached("backwards");
    const updates = SHOP_FAILURES.map((id, index) =>
      project.tck(["run", ...UPDATE, ...adapter, "--only", id, "--out", `out-${index}`]),
    );
    for (const outcome of await Promise.all(updates)) assertExit(outcome, 0);
    // Each cause's group is written by the first update that has it, so their order is a race.
    const entries = project.read("known.txt").match(/^SHOP\S+/gm);
    assert.deepEqual(entries?.toSorted(), SHOP_FAILURES.toSorted());
    assert.ok(!project.has("known.txt.lock"));
  });

  it("leaves a locked baseline alone, and still writes the reports", async () => {
    const project = shop({ "known.txt": baselineOf(), "known.txt.lock": "" });
    const outcome = await project.run(UPDATE, await attached("backwards"), "--timeout", "3");
    assertNoVerdict(outcome, /locked by another update\. If none is running, delete .*known\.txt\.lock/);
    assert.deepEqual([project.read("known.txt"), project.results().summary.failed], [baselineOf(), 3]);
  });
});

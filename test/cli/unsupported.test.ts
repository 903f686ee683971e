import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached, started } from "../support/project";
import { baselineOf, SHOP, SHOP_FAILURES, shop } from "../support/shop";

const gated = async (project, quirk, ...flags) =>
  project.run("shop.feature", "--baseline", "known.txt", await attached(quirk), ...flags);
const BLIND = /^known\.txt has format 1, so it can't see .* 501\. --update-baseline adds that\.$/m;

describe("a scenario that slides to unsupported", { concurrency: 2 }, () => {
  it("by a 501 fails the gate by name, in shards and their merge too, until the baseline is updated", async () => {
    const project = shop();
    assertExit(await gated(project, "none", "--update-baseline"), 0);
    const adapter = await attached("declines-guards");
    for (const index of [1, 2]) {
      const flags = ["--baseline", "known.txt", "--shard", `${index}/2`, "--out", `shards/${index}`];
      assertExit(await project.tck(["run", "shop.feature", ...adapter, ...flags]), 1);
    }
    const merged = await project.tck(["report", "shards", "--out", "merged"]);
    assertExit(merged, 1);
    assert.ok(merged.stdout.includes(`not in the baseline as that: ${SHOP_FAILURES.join(", ")}.`));
    assert.match(merged.stdout, /The gate fails: 3 scenarios newly unsupported\./);
    assert.match(project.read("merged/junit.xml"), /name="SHOP-2\.2 [^>]*><failure message="Declined with 501: one/);

    const [, command] = /If that is meant, run:\n {2}npx dispatch-tck (.*)/.exec(merged.stdout);
    assertExit(await project.tck(command.split(" ")), 0);
    assert.match(project.read("known.txt"), /^SHOP-2\.2 declined {2}# The first refusal decides$/m);
    assertExit(await gated(project, "declines-guards"), 0);
  });

  it("by a dropped capability fails it by name", async () => {
    const project = shop();
    assertExit(await gated(project, "none", "--update-baseline"), 0);
    const outcome = await gated(project, "no-interceptors");
    assertExit(outcome, 1);
    assert.ok(outcome.stdout.includes(`as that: SHOP-1.2, ${SHOP_FAILURES.join(", ")}.`));
  });

  it("by coming to need a capability that the adapter never had fails it by name", async () => {
    const project = shop();
    assertExit(await gated(project, "no-interceptors", "--update-baseline"), 0);
    assert.match(project.read("known.txt"), /^lacking: SHOP-1\.2 SHOP-2$/m);
    project.write("shop.feature", SHOP.replace('"3 orders"\n', '"3 orders"\n      And a guard "auth"\n'));
    project.write(
      "more.feature",
      "Feature: More\nScenario: Nothing\nWhen the client sends GET /\nThen the status is 404",
    );
    const outcome = await gated(project, "no-interceptors", "more.feature");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /not in the baseline as that: SHOP-1\.1\./);
  });

  it("outside a selection is not seen, and the run says so", async () => {
    const project = shop();
    assertExit(await gated(project, "none", "--update-baseline"), 0);
    const outcome = await gated(project, "declines-guards", "--only", "SHOP-1");
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /^This run is a selection, so the gate says nothing of the other scenarios\.$/m);
  });

  it("leaves a baseline of format 1 green, which says so and migrates with all that its user wrote", async () => {
    const lines = ["", "# Order", "SHOP-2.1[log] flaky # races", "SHOP-2.2  # ticket 7"];
    const project = shop({ "known.txt": `# Ours\n${baselineOf(...lines)}` });
    const before = await gated(project, "declines-guards");
    assertExit(before, 0);
    assert.match(before.stdout, BLIND);

    const update = await gated(project, "declines-guards", "--update-baseline");
    assertExit(update, 0);
    assert.doesNotMatch(update.stdout, BLIND);
    assert.match(project.read("known.txt"), /^# Ours\nformat: 2\n/);
    assert.deepEqual(project.read("known.txt").split("\n\n").slice(1), [
      "# Order\nSHOP-2.1[log] flaky declined # races\nSHOP-2.2 declined  # ticket 7",
      "# Declined: the adapter answers these with 501.\nSHOP-2.1[auth] declined  # auth comes before audit\n",
    ]);
  });
});

describe("a run in which nothing passed", { concurrency: 2 }, () => {
  it("becomes a baseline only on request, and shows why with the adapter's own words", async () => {
    const project = shop();
    const flags = ["shop.feature", ...started("answers-wrongly"), "--baseline", "known.txt", "--update-baseline"];
    const refused = await project.run(flags);
    assertNoVerdict(
      refused,
      /No scenario passed.*\nThe commonest reason: .*--allow-none-passed.*\| TypeError: orders/s,
    );
    assert.ok(!project.has("known.txt"));

    const allowed = await project.run(flags, "--allow-none-passed");
    assertExit(allowed, 0);
    assert.match(allowed.stderr, /^warning: No scenario passed/);
    assert.equal(project.read("known.txt").match(/^SHOP/gm).length, 5);
  });

  it("leaves the adapter's output in a file that it names", async () => {
    const project = shop();
    const outcome = await project.run("shop.feature", started("answers-wrongly"));
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /^The adapter's output: out.adapter\.log$/m);
    assert.equal(project.read("out/adapter.log").match(/^TypeError: orders is not a function$/gm).length, 5);
  });
});

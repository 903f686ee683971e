import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, attached, Project, started } from "../support/project";
import { baselineOf, SHOP, SHOP_FAILURES, shop } from "../support/shop";

const GATED = ["shop.feature", "--baseline", "known.txt"];
const gated = async (project, quirk, ...flags) => project.run(GATED, await attached(quirk), ...flags);

describe("the gate", { concurrency: 2 }, () => {
  it("is adopted in one command, and then holds", async () => {
    const project = new Project();
    const flags = [...(await attached("backwards")), "--only", "INT-1", "--baseline", "ci/known.txt"];
    assertExit(await project.run(flags, "--update-baseline"), 0);
    assert.match(project.read("ci/known.txt"), /^format: 2\nkit: \d.*\nprofile: spring-6\.2\ncapabilities: /m);
    assert.match(project.read("ci/known.txt"), /^INT-1\.1 {2}# \w/m);
    assert.deepEqual(readdirSync(project.path("ci")), ["known.txt"]);

    const again = await project.run(flags);
    assertExit(again, 0);
    assert.match(again.stdout, /The gate holds\. The baseline tolerates \d+ failures/);
    assert.equal(project.verdicts()["INT-1.1"], "failed");
  });

  it("fails on a new failure, and shows only that one", async () => {
    const outcome = await gated(shop({ "known.txt": baselineOf("SHOP-2.1[log]", "SHOP-2.1[auth]") }), "backwards");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /^SHOP-2\.2 {2}The first refusal decides/m);
    assert.match(outcome.stdout, /The gate fails: 1 new failure\./);
    assert.doesNotMatch(outcome.stdout, /SHOP-2\.1/);
  });

  it("fails on a listed scenario that passes, unless it is flaky", async () => {
    const project = shop({ "known.txt": baselineOf("SHOP-1.1", "SHOP-1.2 flaky", "SHOP-2.1[log] flaky # races") });
    const outcome = await gated(project, "backwards", "--only", "SHOP-1", "--only", "SHOP-2.1[log]");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /now passing: SHOP-1\.1\. Take them out of known\.txt/);
    assert.deepEqual(project.results().gate.tolerated, ["SHOP-2.1[log]"]);
  });

  it("fails on a capability that is no longer declared", async () => {
    const outcome = await gated(
      shop({ "known.txt": baselineOf("capabilities: handlers interceptors") }),
      "no-interceptors",
    );
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /no longer declares interceptors\./);
  });

  it("counts unsupported as failed only with --strict", async () => {
    const project = shop({ "known.txt": baselineOf("SHOP-1.2") });
    const lenient = await gated(project, "no-interceptors");
    assertExit(lenient, 0);
    assert.match(lenient.stdout, /would unlock.*\n +Interceptors +4 +0 +interceptors$/m);
    assertExit(await gated(project, "no-interceptors", "--strict"), 1);
    assert.deepEqual(project.results().gate.newFailures, SHOP_FAILURES);
    assert.equal(project.results().summary.unsupported, 4);
  });

  it("names the nearest id for one that does not exist", async () => {
    const outcome = await gated(shop({ "known.txt": baselineOf("SHOP-2.1[logg]", "SHOP-2") }), "backwards");
    assertNoVerdict(
      outcome,
      /known\.txt:4: there is no scenario "SHOP-2\.1\[logg\]"\. The nearest is SHOP-2\.1\[log\]/,
    );
    assert.match(outcome.stderr, /known\.txt:5: "SHOP-2" stands for several scenarios/);
  });

  it("shows failures newer than the baseline apart, with a command that accepts those alone", async () => {
    const project = shop({
      "shop.feature": SHOP.replace("@SHOP-2.2", "@SHOP-2.2 @added-0.2"),
      "known.txt": baselineOf("SHOP-2.1[log]"),
    });
    const outcome = await gated(project, "backwards");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /^SHOP-2\.1\[auth\].*\(1 scenario in SHOP-2, newer than the baseline\)\nSHOP-2\.2 /ms);

    const [, command] = /To accept these failures:\n {2}npx dispatch-tck (.* --out reports\/rerun)/.exec(
      outcome.stdout,
    );
    assertExit(await project.tck(command.split(" ")), 0);
    assert.deepEqual(project.read("known.txt").match(/^SHOP\S+/gm), ["SHOP-2.1[log]", "SHOP-2.2"]);
  });

  it("refuses a baseline that is missing, or is for another profile", async () => {
    assertNoVerdict(await gated(shop(), "none"), /no baseline at known\.txt\. Add --update-baseline/);
    const outcome = await gated(shop({ "known.txt": baselineOf() }), "none", "--profile", "spring-7.0");
    assertNoVerdict(outcome, /is for the profile spring-6\.2, and this run is for spring-7\.0/);
  });
});

describe("--update-baseline", { concurrency: 2 }, () => {
  it("keeps comments, groups, flaky entries and ids outside the selection, and sorts each group", async () => {
    const groups = [
      "",
      "# Order",
      "SHOP-2.2  # ticket 7",
      "SHOP-1.1",
      "SHOP-2.1[log]",
      "",
      "# Later",
      "SHOP-1.2 flaky",
      "INT-1.1",
    ];
    const project = shop({ "known.txt": `# Ours\n${baselineOf(...groups)}` });
    const outcome = await gated(project, "backwards", "--update-baseline");
    assertExit(outcome, 0);
    assert.match(outcome.stdout, /1 added, 1 removed/);
    const lines = project.read("known.txt").split("\n");
    assert.equal(lines[0], "# Ours");
    assert.deepEqual(lines.slice(lines.indexOf("# Order")), [
      ...["# Order", "SHOP-2.1[log]", "SHOP-2.2  # ticket 7", ""],
      ...["# Later", "INT-1.1", "SHOP-1.2 flaky", ""],
      ...["# Cause: The calls come in another order", "SHOP-2.1[auth]  # auth comes before audit", ""],
    ]);
  });

  it("writes nothing from a run that broke", async () => {
    const before = baselineOf("SHOP-1.1");
    const project = shop({ "known.txt": before });
    assertNoVerdict(await project.run(GATED, started("dies", 4), "--update-baseline"), /exited with code 3/);
    assert.equal(project.verdicts()["SHOP-1.1"], "passed");
    assert.equal(project.read("known.txt"), before);
  });

  it("reads and writes UTF-16 with CRLF and tabs, under a name with spaces and accents", async () => {
    const file = "échecs connus/à voir.txt";
    const text = `\uFEFF${baselineOf("\tSHOP-2.2\t# déjà vu")}`.replaceAll("\n", "\r\n");
    const project = shop({ [file]: Buffer.from(text, "utf16le") });
    assertExit(
      await project.run("shop.feature", await attached("backwards"), "--baseline", file, "--update-baseline"),
      0,
    );
    const written = readFileSync(project.path(file), "utf16le");
    assert.match(written, /^\uFEFFformat: 2\r\n.*\r\n\tSHOP-2\.2\t# déjà vu\r\n.*\r\nSHOP-2\.1\[log\] /s);
  });
});

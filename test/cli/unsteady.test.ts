import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { remarksOn } from "../../reporters/remarks";
import { assertExit, assertNoVerdict, attached } from "../support/project";
import { baselineOf, SHOP_FAILURES, shop } from "../support/shop";

describe("what a run has seen", { concurrency: 2 }, () => {
  it("a failure beside others fails the gate, every report shows both tries, and only flaky tolerates it", async () => {
    const all = ["SHOP-1.1", "SHOP-1.2", ...SHOP_FAILURES];
    const project = shop({
      "plain.txt": baselineOf(...all),
      "flaky.txt": baselineOf(...all.map((id) => `${id} flaky`)),
    });
    const flags = [
      "run",
      "shop.feature",
      ...(await attached("one-request-a-connection")),
      "--parallel",
      "2",
      "--out",
      "out",
    ];
    const outcome = await project.tck([...flags, "--github", "--baseline", "plain.txt"], {
      GITHUB_STEP_SUMMARY: "summary.md",
    });
    assertExit(outcome, 1);
    const { scenarios, gate } = project.results();
    const failed = scenarios.filter(({ verdict }) => verdict === "failed");
    assert.ok(failed.length > 0 && failed.every(({ unsteady }) => unsteady === true));
    assert.deepEqual(
      gate.newFailures,
      failed.map(({ id }) => id),
    );
    const annotations = outcome.stdout.match(/^::error.*/gm).join("\n");
    for (const report of [
      outcome.stdout,
      annotations,
      ...["out/report.html", "out/junit.xml", "summary.md"].map(project.read),
    ])
      assert.match(
        report,
        /framework or the adapter.+s claim of concurrency.*Beside other scenarios: failed.*500.*Alone: passed/s,
      );

    assertExit(await project.tck([...flags, "--baseline", "flaky.txt"]), 0);
    assertExit(await project.tck([...flags, "--baseline", "new.txt", "--update-baseline", "--pin"]), 0);
    assert.match(project.read("new.txt"), /^SHOP-\S+ flaky {2}# /m);
  });

  it("--fail-fast passes over what the baseline tolerates, and says what it left out", async () => {
    const project = shop({ "known.txt": baselineOf(SHOP_FAILURES[0]) });
    const flags = ["shop.feature", ...(await attached("backwards")), "--baseline", "known.txt", "--fail-fast"];
    const outcome = await project.run(flags, "--repeat", "2");
    assertExit(outcome, 1);
    assert.deepEqual(Object.values(project.verdicts()), ["passed", "passed", "failed", "failed"]);
    assert.match(outcome.stdout, /played 2 times\.\n--fail-fast stopped the run, and left out 1 scenario\./);
    assertNoVerdict(await project.run(flags, "--update-baseline"), /--fail-fast would keep failures from/);
  });

  it("a misspelt capability is named with the nearest, in every report", async () => {
    const project = shop();
    const flags = ["run", "shop.feature", ...(await attached("misspelt")), "--out", "out", "--github"];
    const outcome = await project.tck(flags, { GITHUB_STEP_SUMMARY: "summary.md" });
    assertExit(outcome, 0);
    for (const report of [outcome.stderr, ...["out/report.html", "out/junit.xml", "summary.md"].map(project.read)])
      assert.match(report, /handler\.methods.*nearest is handlers\.methods\..*do\.Body.*nearest is do\.body\./s);
  });

  it("time limits beside others, and requests that went again, are counted", () => {
    const scenarios = [{ id: "A-1.1", lateBesideOthers: true, resent: 1 }, { id: "A-1.2", resent: 2 }, { id: "A-1.3" }];
    assert.match(
      remarksOn({ scenarios }).join("\n"),
      /^1 scenario passed a time limit .*: A-1\.1\. .*\n3 requests went again/,
    );
  });
});

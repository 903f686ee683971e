// How reports show the causes that --attribute found, and tell runs on Boot apart.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  badge,
  claimStatement,
  formatRun,
  jobSummary,
  junitXml,
  matrixMarkdown,
  reportPage,
  slugOf,
} from "../../reporters";
import { passed, resultsOf, wrongStatus } from "../support/results";

const added = (...names) => ({ additions: { with: names, import: [] } });

test("each report has the causes, and says where none was found", () => {
  const causes = [[{ name: "a.jar" }, { name: "x.y", addition: "b.jar", file: "application.yml", line: 2 }]];
  const results = resultsOf([
    wrongStatus("A-1.1", 404, { causes }),
    wrongStatus("A-1.2", 500, { causes }),
    wrongStatus("A-1.3", 404, { causes: [] }),
    wrongStatus("A-1.4", 404, { causeUnknown: "inseparable" }),
  ]);
  const title = "Caused by a.jar together with x.y (application.yml:2 in b.jar)";
  for (const report of [formatRun(results), jobSummary(results), reportPage(results), junitXml(results, String)])
    for (const text of [title, "Plain Boot fails this too", "No cause was found"])
      assert.ok(report.includes(text), text);
  assert.match(
    formatRun(results),
    /^1\. Caused by .*\(2 scenarios in A-1\)\n {2}The status is 404 .*\n {2}The status is 500 /m,
  );
});

test("a release of Boot and additions give a run names of its own", () => {
  const stages = [{ name: "routing", passed: true }];
  const runs = [
    {},
    { bootVersion: "3.4.1" },
    added("a/team.yml"),
    added("b/team.yml"),
    added("a/team.yml", "c.jar"),
  ].map((more) => resultsOf([passed("A-1.1")], { setup: "boot", stages, ...more }));
  assert.equal(slugOf(runs[0]), "mock-spring-6.2-boot");
  for (const name of [slugOf, formatRun, badge, claimStatement])
    assert.equal(new Set(runs.map((run) => name(run))).size, 5);
  assert.match(badge(runs[2]), />mock with team\.yml on spring-6\.2 boot, /);
  assert.match(
    matrixMarkdown(runs),
    /\| mock \| mock \| mock with a\/team\.yml \|.*\n.*\n\| Version \| 1\.0 \| 1\.0 \(Boot 3\.4\.1\)/,
  );
});

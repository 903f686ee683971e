import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { it } from "node:test";
import { assertExit, attached, BIN } from "../support/project";
import { baselineOf, shop } from "../support/shop";

it("prints commands that work as pasted, and a scenario alone leaves the whole report as it is", async () => {
  const project = shop({ "package.json": "{}", "known.txt": baselineOf("SHOP-1.1") });
  mkdirSync(project.path("node_modules/.bin"), { recursive: true });
  symlinkSync(BIN, project.path("node_modules/.bin/dispatch-tck"));
  const flags = [...(await attached("backwards")), "--timeout", "30", "--baseline", "known.txt"];
  const { stdout } = await project.tck(["run", "shop.feature", ...flags]);
  assert.match(stdout, /^ {2}npx dispatch-tck run shop\.feature .* --update-baseline$/m);
  const whole = project.read("reports/mock-spring-6.2/report.html");

  const [, alone] = /Run it alone: (npx .* --timeout 30 .*auth.*)/.exec(stdout);
  assertExit(await project.spawn("sh", ["-c", alone], { npm_config_offline: "true" }).finished, 1);
  assert.deepEqual(project.verdicts("reports/rerun"), { "SHOP-2.1[auth]": "failed" });
  assert.equal(project.read("reports/mock-spring-6.2/report.html"), whole);
});

// The account, Actuator and the log on the oldest and a recent line of Boot. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, Project } from "../support/project";

const ACTUATOR = "org.springframework.boot:spring-boot-starter-actuator";

for (const [release, doubts] of [
  ["2.7.18", []],
  ["4.0.10", [["dead", "spring.web.error.include-message"]]],
]) {
  test(`on Boot ${release}, server.error.include-message is ${doubts.length > 0 ? "dead" : "alive"}`, async () => {
    const project = new Project({ "team.properties": "server.error.include-message=always\n" });
    const additions = ["--with", ACTUATOR, "--with", "team.properties"];
    assertExit(await project.run("--adapter", "spring", "--boot-version", release, additions, "--only", "EVT-8"), 0);
    const { account, summary } = project.results();
    assert.equal(summary.unsupported, 0);
    assert.ok(account.additions[0].beans.includes("healthEndpoint"));
    assert.deepEqual(
      account.doubts.map(({ kind, instead }) => [kind, instead]),
      doubts,
    );
  });
}

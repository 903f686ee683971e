// A team's own security chain beside those of the SEC rules. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, KIT, Project } from "../support/project";

const SOURCE = "src/main/java/com/example/secured/SecuredAutoConfiguration.java";

test("a scenario with a chain of its own is unsupported beside one that does not give way", async () => {
  const project = new Project();
  cpSync(join(KIT, "bench", "starter"), project.folder, { recursive: true });
  project.write(SOURCE, project.read(SOURCE).replace("@ConditionalOnMissingBean", ""));
  const flags = ["--adapter", "spring", "--setup", "boot", "--with", "pom.xml", "--only", "SEC-1.1,INT-3.1"];
  assertExit(await project.run(flags), 0);
  assert.deepEqual(project.verdicts(), { "INT-3.1": "passed", "SEC-1.1": "unsupported" });
});

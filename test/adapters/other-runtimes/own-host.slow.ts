// --host, with the kit's own host for Undertow as a user's file. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../../support/project";

const UNDERTOW = readFileSync("adapters/spring/src/undertow/java/dispatchtck/spring/hosts/EmbeddedHost.java", "utf8");
const UNDERTOW_ARTIFACT = "io.undertow:undertow-servlet:2.3.24.Final";
const onHost = (project, ...flags) => project.run("--adapter", "spring", "--only", "INT-3", "--host", ...flags);

test("another container plugs in by one file and its artifact", async () => {
  const source = UNDERTOW.replace("dispatchtck.spring.hosts", "com.example").replaceAll("EmbeddedHost", "MyHost");
  const project = new Project({ "MyHost.java": source.replace('"spring-undertow"', '"my-host"') });
  assertExit(await onHost(project, "MyHost.java", "--with", UNDERTOW_ARTIFACT, "--strict"), 0);
  assert.equal(project.results().implementation.name, "my-host");
});

test("a file that does not compile, or is no host, ends the run with the cause", async () => {
  const project = new Project({ "Broken.java": "class Broken { Missing it; }", "Other.java": "public class Other {}" });
  assertNoVerdict(await onHost(project, "Broken.java"), /Compiling Broken.java failed.*cannot find symbol/s);
  assertNoVerdict(await onHost(project, "Other.java"), /Other must be a public class that implements Host/);
});

test("a container may decline async, sessions and error pages, and is still judged as a server", async () => {
  const declining = "public java.util.Set<Service> declines() { return java.util.Set.of(Service.values()); }";
  const imported = UNDERTOW.replace("import ", "import dispatchtck.spring.contracts.Service;\n$&");
  const source = imported.replace("implements Host {", `$& ${declining}`);
  const project = new Project({ "EmbeddedHost.java": source.replace("dispatchtck.spring.hosts", "com.example") });
  const flags = ["--adapter", "spring", "--host", "EmbeddedHost.java", "--with", UNDERTOW_ARTIFACT];
  assertExit(await project.run(flags, "--only", "CONC-3.1,ASYNC-1.1,LOC-2.3,MAP-5.3"), 0);
  assert.deepEqual(project.verdicts(), {
    "CONC-3.1": "passed",
    "ASYNC-1.1": "unsupported",
    "LOC-2.3": "unsupported",
    "MAP-5.3": "unsupported",
  });
});

// npm run test:starters. It needs the npm registry, and the tools of each starter's language.
import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { LANGUAGES } from "../../runner/starter/files";
import { assertExit, Project } from "../support/project";
import { attempt, pack, succeed, TARBALL } from "./new-user";

async function starter(language) {
  const project = new Project();
  await succeed(project, "npx", "--yes", "--package", TARBALL, "dispatch-tck", "init", ".", "--language", language);
  return project;
}

function replaceIn(project, file, old, text) {
  const source = project.read(file);
  assert.notEqual(source.replace(old, text), source, `${file} lacks ${old}`);
  project.write(file, source.replace(old, text));
}

describe("from the packed tarball", () => {
  before(pack);

  for (const language of LANGUAGES) {
    it(`the ${language} starter gets to a first stage and a green gate by the commands of its README`, async () => {
      const project = await starter(language);
      const [, commands] = /^```sh\n(.*?)^```/ms.exec(project.read("README.md"));
      assert.match((await succeed(project, "sh", "-ec", commands)).stdout, /^Passed: routing\.$.*The gate holds/ms);

      const next = await attempt(project, "npm", "run", "next");
      assertExit(next, 1);
      assert.match(next.stdout, /^Passed \d+ stages?: routing.*Then run `next` again/ms);

      const baseline = project.read("baseline.txt");
      await succeed(project, "npm", "run", "baseline");
      assert.equal(project.read("baseline.txt"), baseline);
    });
  }

  it("mvn test alone installs the kit, fails with the gate, and can be skipped", async () => {
    const project = await starter("java");
    replaceIn(project, "src/main/java/example/MyFramework.java", "404 : 405", "404 : 400");
    const outcome = await attempt(project, "mvn", "--batch-mode", "test");
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /MAP-10\.8.*The gate fails.*BUILD FAILURE/s);
    for (const skip of ["-DskipTests", "-Dmaven.test.skip"]) await succeed(project, "mvn", "-q", skip, "package");
  });

  it("a Java framework that ignores context paths is judged at the root, on all but those", async () => {
    const project = await starter("java");
    const adapter = "src/main/java/example/MyAdapter.java";
    replaceIn(project, adapter, "new MyFramework(application.contextPath())", 'new MyFramework("")');
    await succeed(project, "npm", "install");
    const refused = await attempt(project, "npm", "test");
    assertExit(refused, 2);
    assert.match(refused.stderr, /never called.*only at the root.*usesContextPath/s);

    replaceIn(project, adapter, /(?= {2}@Override)/, "  public boolean usesContextPath() { return false; }\n");
    const ownServer = `HttpServer server = dispatchtck.helper.Unchecked.call(() -> HttpServer.create(new java.net.InetSocketAddress("127.0.0.1", 0), 0));
      server.start();
      application.onClose(() -> server.stop(0));\n`;
    replaceIn(project, adapter, /(?= {4}HttpContext context)/, ownServer);
    assert.match((await succeed(project, "npm", "run", "next", "--", "--stage", "routing")).stdout, /Passed: routing/);
  });
});

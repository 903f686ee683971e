import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { LANGUAGES, STARTERS, starterFiles } from "../../runner/starter/files";
import { assertExit, assertNoVerdict, KIT, Project } from "../support/project";

// That each starter holds its baseline is checked by `npm run compatibility`.
for (const [language, files] of Object.entries({
  typescript: ["adapter.ts", "framework.ts", "tsconfig.json"],
  python: ["adapter.py", "framework.py", "tck/server.py"],
})) {
  test(`the ${language} starter has an adapter, a baseline, a CI job and the kit`, async () => {
    const project = new Project({ "new/notes.txt": "mine" });
    assertExit(await project.tck(["init", "new", "--language", language]), 0);
    const { scripts, devDependencies } = JSON.parse(project.read("new/package.json"));
    const kit = devDependencies["dispatch-tck"].replace("file:", "");
    assert.deepEqual(
      [...files, kit, "baseline.txt", "notes.txt"].filter((file) => !project.has(`new/${file}`)),
      [],
    );
    assert.match(scripts.test, new RegExp(`${files[0]}" --baseline baseline.txt$`));
    const { steps } = parse(project.read("new/.github/workflows/conformance.yml")).jobs["dispatch-tck"];
    assert.deepEqual(
      steps.flatMap(({ run }) => run ?? []),
      ["npm install", "npm test"],
    );
  });
}

test("the Java starter is a Maven project with the helper apart, and its CI job installs Java", async () => {
  const project = new Project();
  assertExit(await project.tck(["init", "new", "--language", "java"]), 0);
  assert.deepEqual(
    ["pom.xml", "baseline.txt", "tck/pom.xml", "tck/dispatchtck/helper/ScriptRunner.java"].filter(
      (file) => !project.has(`new/${file}`),
    ),
    [],
  );
  assert.deepEqual(readdirSync(project.path("new/src/main/java")), ["example"]);
  assert.match(JSON.parse(project.read("new/package.json")).scripts.pretest, /^mvn .*compile$/);
  const { steps } = parse(project.read("new/.github/workflows/conformance.yml")).jobs["dispatch-tck"];
  assert.equal(steps.find(({ uses }) => uses?.startsWith("actions/setup-java")).with["java-version"], 17);
});

test("a starter that is made on Windows is the same as on Linux", () => {
  const made = execFileSync(process.execPath, [join(KIT, "test", "support", "starters-on-windows.js")], {
    maxBuffer: 2 ** 24,
  });
  assert.deepEqual(
    JSON.parse(`${made}`),
    LANGUAGES.map((language) => starterFiles(language, "kit.tgz")),
  );
});

test("no starter's command has a character that sh and cmd.exe read differently", () => {
  for (const { command, build = "" } of Object.values(STARTERS))
    assert.doesNotMatch(command + build, /[^\w ./-]|^\.\//);
});

test("the Go starter has no vendor/, which Go would take for its own, and its CI job checks the code", async () => {
  const project = new Project();
  assertExit(await project.tck(["init", "new", "--language", "go"]), 0);
  const kit = JSON.parse(project.read("new/package.json")).devDependencies["dispatch-tck"].replace("file:", "");
  assert.deepEqual(
    ["go.mod", "adapter.go", "tck/server.go", "vendor", kit].filter((file) => !project.has(`new/${file}`)),
    ["vendor"],
  );
  assert.doesNotMatch(project.read("new/README.md"), /vendor/);
  const { steps } = parse(project.read("new/.github/workflows/conformance.yml")).jobs["dispatch-tck"];
  assert.match(steps.map(({ uses, run }) => uses ?? run).join("\n"), /setup-go.*gofmt.*go vet.*npm test/s);
});

test("init writes nothing if it would overwrite a file", async () => {
  const project = new Project({ "package.json": "mine" });
  assertNoVerdict(await project.tck(["init", ".", "--language", "python"]), /already has package\.json/);
  assert.deepEqual([readdirSync(project.folder), project.read("package.json")], [["package.json"], "mine"]);
});

test("init names the languages that it has", async () => {
  assertNoVerdict(await new Project().tck(["init", "new", "--language", "cobol"]), /typescript, python/);
});

// npm run test:package. It needs the npm registry, git, a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { runAction } from "../support/action";
import { GUIDE } from "../support/own-steps";
import { assertExit, KIT, Project } from "../support/project";
import { AS_NEW_USER, attempt, pack, succeed, TARBALL } from "./new-user";

/** The working tree as a fresh clone would have it: no dist, and no node_modules. */
const repository = new Project();

const install = (project, ...packages) =>
  succeed(project, "npm", "install", "--save-dev", "--no-audit", "--no-fund", ...packages);

const NPM = Number.parseInt(`${execFileSync("npm", ["--version"])}`, 10);

/** Runs the commands under "Installing the kit", on a clone of its own. */
async function followManual(project, way) {
  const [, section] = /^## Installing the kit\n(.*?)^## /ms.exec(readFileSync(join(KIT, "docs", "ci.md"), "utf8"));
  const blocks = [...section.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands]) => commands);
  const clone = new Project();
  await succeed(clone, "git", "clone", "--quiet", repository.folder, ".");
  const commands = blocks[["from a tarball", "from git"].indexOf(way)];
  await succeed(project, "sh", "-ec", commands.replaceAll(/\/?path\/to\/dispatch-tck/g, clone.folder));
}

function snapshot(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return ["", ...files].map((file) => `${file} ${lstatSync(join(folder, file)).mtimeMs}`);
}

/** The whole kit is green on the reference, one area is on Spring, and node_modules stays as it was. */
async function assertKitWorks(project, ...flags) {
  const installed = snapshot(project.path("node_modules"));
  const run = (...args) => succeed(project, "npx", "--no", "dispatch-tck", "run", ...args, ...flags);
  await run();
  assert.ok(project.results("reports/reference-spring-6.2").summary.passed > 600);
  await run("--adapter", "spring", "--only", "INT", "--strict", "--out", "spring");
  assert.match(project.read("spring/report.html"), /<svg class="sequence/);
  assert.deepEqual(snapshot(project.path("node_modules")), installed);
}

/** The guide's step passes, and fails once the feature asks for too much. */
async function assertOwnStepJudges(project, program, ...args) {
  const feature = GUIDE["features/orders.feature"];
  project.write("tck/orders.feature", feature);
  assert.match((await succeed(project, program, ...args, "tck")).stdout, /1 passed/);
  project.write("tck/orders.feature", feature.replace("20", "5"));
  const outcome = await project.spawn(program, [...args, "tck"], AS_NEW_USER).finished;
  assertExit(outcome, 1);
  assert.match(outcome.stdout, /The body has 8 characters/);
}

describe("the package", () => {
  before(async () => {
    const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: KIT });
    for (const file of `${listed}`.split("\0").filter((name) => name && existsSync(join(KIT, name)))) {
      cpSync(join(KIT, file), repository.path(file));
    }
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    await succeed(repository, "git", "init", "--quiet");
    await succeed(repository, "git", "add", ".");
    await succeed(repository, "git", ...author, "commit", "--quiet", "--message", "The working tree");
    await pack();
  });

  it("works from a tarball in an empty project", async () => {
    const project = new Project({ "package.json": "{}" });
    await followManual(project, "from a tarball");
    await assertKitWorks(project);
    await succeed(
      project,
      process.execPath,
      "--eval",
      'for (const name of ["protocol", "reference", "results.schema.json", "comparison.schema.json"]) require("dispatch-tck/" + name)',
    );

    for (const action of [project.path("node_modules/dispatch-tck"), repository.folder]) {
      assertExit(await runAction(project, { adapter: "reference", only: "INT-3" }, action), 0);
    }
    assert.ok(!repository.has("node_modules"), "The action must use the project's copy.");
  });

  it("takes a step of one's own, under run and under cucumber-js", async () => {
    const project = new Project({ "package.json": "{}", ...GUIDE, "features/orders.feature": "" });
    await install(project, TARBALL);
    await assertOwnStepJudges(project, "npx", "--no", "--", "dispatch-tck", "run", "--require", "steps.cjs");
    await assertOwnStepJudges(project, "npx", "--no", "--", "cucumber-js");
    const rule = ["node_modules/dispatch-tck/features", "--tags", "@INT-3"];
    const { stdout } = await succeed(project, "npx", "--no", "--", "cucumber-js", ...rule);
    assert.match(stdout, /^([1-9]\d*) scenarios \(\1 passed\)/m);
  });

  it("works from a git URL in an empty project", async () => {
    const project = new Project({ "package.json": "{}" });
    await followManual(project, "from git");
    await assertKitWorks(project);
  });

  it(`is ${NPM >= 12 ? "refused" : "not refused"} from git without the flag, on npm ${NPM}`, async () => {
    const url = `git+${pathToFileURL(repository.folder)}`;
    const { stderr } = await attempt(new Project({ "package.json": "{}" }), "npm", "view", url, "version");
    assert.equal(stderr.includes("EALLOWGIT"), NPM >= 12, stderr);
  });

  it("works beside an ESM project's own Cucumber, and leaves that one working", async () => {
    const project = new Project({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": '{ "compilerOptions": { "module": "esnext" } }',
      "cucumber.js": `import { configuration } from "dispatch-tck/cucumber";
        export default { import: ["features/*.js"], tags: "@mine", format: ["json:mine.json"] };
        export const tck = { ...configuration(), import: ["steps.js"] };`,
      "steps.js": GUIDE["steps.cjs"].replace(/const (.*) = require\((.*)\)/g, "import $1 from $2"),
      "features/mine.feature": "@mine\nFeature: Mine\n  Scenario: Mine\n    Then the status is 200\n",
      "features/steps.js": 'import { Then } from "@cucumber/cucumber";\nThen(/^the status is/, () => {});\n',
    });
    await install(project, "@cucumber/cucumber@11", TARBALL);
    await assertKitWorks(project, "--parallel", "2");
    assert.ok(!project.has("mine.json"));
    assert.match((await succeed(project, "npx", "--no", "cucumber-js")).stdout, /1 scenario \(1 passed\)/);

    await assertOwnStepJudges(project, "npx", "--no", "--", "dispatch-tck", "run", "--require", "steps.js");
    const profile = ["--profile", "tck"];
    const { stderr } = await project.spawn("npx", ["--no", "--", "cucumber-js", ...profile], AS_NEW_USER).finished;
    const bin = "node_modules/dispatch-tck/node_modules/@cucumber/cucumber/bin/cucumber.js";
    assert.ok(stderr.includes(`Run this profile with: node ${bin}`), stderr);
    await assertOwnStepJudges(project, "node", bin, ...profile);
  });

  it("is built by the action for a project that has no package.json", async () => {
    const project = new Project();
    assertExit(await runAction(project, { adapter: "reference", only: "INT-3" }, repository.folder), 0);
    assert.match(project.read("summary.md"), /The gate holds/);
    assert.ok(repository.has("dist"));
  });

  it("runs in a checkout with a bare cucumber-js", async () => {
    const checkout = new Project();
    const { stdout } = await succeed(checkout, "sh", "-c", 'cd "$0" && npx --no -- cucumber-js --tags @INT-3', KIT);
    assert.match(stdout, /^(\d+) scenarios \(\1 passed\)/m);
  });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { asRecorded, lackedBy } from "../../runner/gate/baseline-additions";
import { formatBaseline, parseBaseline } from "../../runner/gate/baseline-format";
import { updateBaseline } from "../../runner/gate/update";
import { assertNoVerdict, Project } from "../support/project";
import { wrongStatus } from "../support/results";

const HEADER = "format: 2\nkit: 0.3.0\nprofile: spring-6.2\n";
const added = (...names) => ({ with: names, import: [] });
const by = (id, line) => wrongStatus(id, 404, { causes: [[{ name: "a.b", addition: "/home/me/team.yml", line }]] });
const heading = (line) => `# Caused by a.b (team.yml:${line}): The status is 404 where another is expected`;

function updated(text, scenarios, additions = added()) {
  const allIds = scenarios.map(({ id }) => id);
  const outcome = { scenarios, capabilities: [], strict: false, ofTheKit: new Set() };
  const scope = { profile: "spring-6.2", setup: "bare", allIds, catalogueIds: new Set(allIds), additions };
  return formatBaseline(updateBaseline(parseBaseline(text, "known.txt"), outcome, scope).baseline).replaceAll(
    "  # A title",
    "",
  );
}

test("causes head the groups, outlast an update without --attribute, and follow a line that moves", () => {
  const plain = [wrongStatus("A-1.1", 404), wrongStatus("A-1.2", 404)];
  const first = updated(updated(HEADER, plain), [by("A-1.1", 3), by("A-1.2", 5)]);
  assert.equal(first, `${HEADER}\n${heading(3)}\nA-1.1\n\n${heading(5)}\nA-1.2\n`);
  assert.equal(updated(first, plain), first);
  const remarked = first.replace("# Caused", "# Ticket 7\n# Caused");
  assert.equal(updated(remarked, [by("A-1.1", 4), by("A-1.2", 5)]), remarked.replace(":3)", ":4)"));
});

test("an entry stays in a group of the user's", () => {
  const own = `${HEADER}\n${heading(3)}, by design\nA-1.1\n`;
  assert.equal(updated(own, [by("A-1.1", 4)]), own);
});

test("additions make format 3, with or without pins", () => {
  const additions = { with: ["my libs/a.jar", "g:a:1"], import: ["com.example.Web"] };
  const text = updated(HEADER, [wrongStatus("A-1.1", 404)], additions);
  assert.match(text, /^format: 3$/m);
  const read = parseBaseline(text, "known.txt");
  assert.deepEqual([read.additions, read.pinned], [additions, false]);
});

test("an addition stays the same in another version, folder or system", () => {
  for (const name of [
    "target\\platform-starter-1.1-SNAPSHOT.jar",
    "com.example:platform-starter:2.0",
    "platform-starter.jar",
  ])
    assert.deepEqual(lackedBy(added(name), added("target/platform-starter-1.0.jar")), []);
  assert.deepEqual(lackedBy(added("platform-core-1.0.jar"), added("platform-1.0.jar")), ["--with platform-1.0.jar"]);
  assert.deepEqual(lackedBy(added("a/team.yml"), added("a/team.yml", "b/team.yml")), ["--with b/team.yml"]);
});

test("no absolute path is recorded", () => {
  const project = new Project({ "a#1.yml": "", "service/pom.xml": "" });
  const typed = added(project.path("a#1.yml"), project.path("service"), __filename, "g:a:1");
  const expected = ["a%231.yml", "pom.xml", "test/runner/baseline-additions.test.ts", "g:a:1"];
  assert.deepEqual(asRecorded(typed).with, expected);
});

test("a run that forgets an addition has no verdict, and rewrites nothing", async () => {
  const known = `${HEADER.replace("2", "3")}with: starter-1.0.jar\n`;
  const project = new Project({ "known.txt": known });
  for (const more of [[], ["--update-baseline"]])
    assertNoVerdict(
      await project.run("--baseline", "known.txt", more),
      /with --with starter-1\.0\.jar, which this run lacks/,
    );
  assert.equal(project.read("known.txt"), known);
});

test("--attribute is refused without additions", async () =>
  assertNoVerdict(await new Project().run("--attribute"), /this run has none/));

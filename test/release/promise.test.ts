import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { referenceAdapter } from "../../adapters/reference/adapter";
import { createAdapterServer } from "../../protocol";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { select } from "../../runner/specification/selection";
import { assertExit, attached, KIT, Project } from "../support/project";
import { meaningOf, surfaceOf } from "./surface";

// What was written against a release, or stored with it, keeps working. The files of a release are never edited.

const stored = (file, release = "0.1") => readFileSync(join(__dirname, release, file), "utf8");

const today = surfaceOf(KIT);
for (const release of ["0.1", "0.2"]) {
  for (const [part, released] of Object.entries(JSON.parse(stored("surface.json", release)))) {
    test(`the ${part} of release ${release} are all still there`, () => {
      assert.ok(released.length > 0);
      assert.deepEqual(
        released.filter((name) => !today[part].includes(name)),
        [],
      );
    });
  }
}

describe("of release 0.1", () => {
  test("each of the 258 wordings is still read, and means the same", () => {
    const wordings = stored("wordings.tsv")
      .trim()
      .split("\n")
      .map((line) => line.split("\t"));
    const asData = (meaning) => (meaning.startsWith("{") ? JSON.parse(meaning) : meaning);
    assert.equal(wordings.length, 258);
    for (const [wording, sample, meaning] of wordings)
      assert.deepEqual(asData(meaningOf(KIT, sample)), asData(meaning), wording);
  });

  test("the routes of the protocol still answer", async (context) => {
    const server = createAdapterServer(referenceAdapter("spring-6.2")).listen(0, "127.0.0.1");
    context.after(() => server.close().closeAllConnections());
    await once(server, "listening");
    const call = (method, path, body) =>
      fetch(`http://127.0.0.1:${server.address().port}/_tck${path}`, { method, body });

    assert.equal((await (await call("GET", "/info")).json()).protocol, 1);
    const script = [
      { do: "wait", signal: "go" },
      { do: "body", text: "3 orders" },
    ];
    const created = await call(
      "POST",
      "/apps",
      JSON.stringify({ handlers: [{ name: "orders", paths: ["/orders"], script }] }),
    );
    assert.equal(created.status, 201);
    const { id, baseUrl } = await created.json();
    assert.equal((await call("POST", `/apps/${id}/signals/go`)).status, 204);
    assert.equal(await (await fetch(`${baseUrl}/orders`)).text(), "3 orders");
    assert.deepEqual(await (await call("GET", `/apps/${id}/trace?wait=2000`)).json(), {
      settled: true,
      events: [{ actor: "orders", call: "handle", dispatch: "request" }],
    });
    assert.equal((await call("DELETE", `/apps/${id}`)).status, 204);
  });

  test("a baseline still tolerates what it lists, and nothing else", async () => {
    const project = new Project({ "shop.feature": stored("shop.feature"), "baseline.txt": stored("baseline.txt") });
    const gate = async (quirk) => project.run("shop.feature", await attached(quirk), "--baseline", "baseline.txt");

    assertExit(await gate("backwards"), 0);
    assert.deepEqual(project.results().gate.tolerated, JSON.parse(stored("results.json")).gate.tolerated);
    assertExit(await gate("none"), 1);
    assert.equal(project.read("baseline.txt"), stored("baseline.txt"));
  });

  test("a results.json still opens, with all that it holds", async () => {
    const project = new Project({ "results.json": stored("results.json") });
    assertExit(await project.tck(["report", "results.json", "--out", "out"]), 0);

    const { format, gate, ...released } = JSON.parse(stored("results.json"));
    const opened = project.results();
    assert.deepEqual({ ...opened, ...released }, opened);
    assert.deepEqual({ ...opened.gate, ...gate }, opened.gate);
    assert.match(project.read("out/report.html"), /The first refusal decides/);
    assert.match(
      project.read("out/junit.xml"),
      /Run it alone: npx dispatch-tck run shop\.feature .* --out reports\/rerun</,
    );
  });
});

describe("of release 0.2, with ids that are retired since", () => {
  const [baseline, results] = ["baseline.txt", "results.json"].map((file) => stored(file, "0.2"));

  test("a baseline gets a note for each, and an update takes them out", async () => {
    const project = new Project({ "baseline.txt": baseline });
    const flags = [...(await attached("drops-defaults")), "--only", "ARG-16.3", "--baseline", "baseline.txt"];
    assertExit(await project.run(flags), 0);
    const outcome = await project.run(flags, "--update-baseline");
    assertExit(outcome, 0);
    assert.match(
      outcome.stderr,
      /note: ARG-16\.3\[placeholder\] is retired.*\nnote: ARG-16\.3\[expression\] is retired/,
    );
    assert.match(outcome.stdout, /0 added, 2 removed/);
    const kept = baseline.match(/^ARG.*/gm).filter((line) => !/placeholder|expression/.test(line));
    assert.deepEqual(project.read("baseline.txt").match(/^ARG.*/gm), kept);
  });

  test("a results.json opens, with all that it holds", async () => {
    const project = new Project({ "results.json": results });
    assertExit(await project.tck(["report", "results.json", "--out", "out"]), 0);
    assert.deepEqual(project.results(), JSON.parse(results));
    assert.match(project.read("out/report.html"), /id="ARG-16\.3\[placeholder\]"/);
    assert.match(project.read("out/report.html"), />npx dispatch-tck run --command .* --out reports\/rerun</);
  });
});

test("Express's baseline of 0.2 still holds, though scenarios that it lacked or declined are judged now", async () => {
  const project = new Project({ "baseline.txt": stored("express-baseline.txt", "0.2") });
  const outcome = await project.run(
    "--adapter",
    "express",
    "--only",
    "INT-10,RET-3,PATH-1",
    "--baseline",
    "baseline.txt",
  );
  assertExit(outcome, 0);
  assert.match(
    outcome.stdout,
    /that the kit has revised since baseline.txt.* Failing: INT-10.4\[short\].*RET-3.5\[vague\]/,
  );
});

test("a tag expression still selects by the release that added a scenario", () => {
  const idsOf = (tags) => select(loadCatalogue(), { only: ["METH-1"], tags }).selected.map(({ id }) => id);
  assert.deepEqual(idsOf("@added-0.2"), ["METH-1.3[get]", "METH-1.3[head]"]);
  assert.ok(idsOf("not @added-0.2 and not @added-0.3").every((id) => /^METH-1\.[12]\[/.test(id)));
});

test("a selection that names a retired id gets a note", async () => {
  const project = new Project();
  const beside = await project.run(await attached(), "--only", "arg-16.3[placeholder],INT-1.1");
  assertExit(beside, 0);
  assert.match(beside.stderr, /^note: ARG-16\.3\[placeholder\] is retired since 0\.3/);
  assert.deepEqual(project.verdicts(), { "INT-1.1": "passed" });
  const alone = await project.tck(["explain", "ARG-16.3[expression]"]);
  assertExit(alone, 0);
  assert.match(alone.stderr, /is retired.*Spring evaluates.*nothing runs/);
});

test("a retired id may come with its title, and swallows nothing else that follows it", () => {
  const catalogue = loadCatalogue([join(KIT, "test", "support", "shop.feature")]);
  const only = (typed) => select(catalogue, { only: [typed] });
  for (const line of stored("baseline.txt", "0.2").match(/^ARG.*(placeholder|expression).*/gm))
    assert.deepEqual(only(line.replace("  #", "")).retired, [line.split(" ")[0]]);
  assert.equal(only("ARG-16.3[expression],shop").selected.length, 5);
  assert.throws(() => only("ARG-16.3[expression],SHPO"), /There is no area, rule or scenario "SHPO"/);
});

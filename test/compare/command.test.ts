import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { comparisonSchema } from "../../reporters/comparison/model";
import { assertExit, assertNoVerdict, Project } from "../support/project";
import { instead, openApi, SHOP_ROUTES, sendJson, service, shop } from "../support/services";

const comparisonIn = (project) =>
  comparisonSchema.parse(JSON.parse(project.read("reports/comparison/comparison.json")));
const titlesIn = (project) => comparisonIn(project).causes.map(({ title }) => title);
const failing = (status) =>
  instead(/^GET \/orders$/, (response) => sendJson(response, status, { timestamp: new Date(), trace: Math.random() }));
const withDocument = () => new Project({ "api.json": JSON.stringify(openApi(SHOP_ROUTES)) });

describe("two instances of one build", () => {
  test("show nothing, also with --writes and from a recording", async () => {
    const [old, newer] = [await shop(), await shop()];
    const project = new Project();
    assertExit(await project.tck(["record", old.url, "--writes", "--out", "old.json"]), 0);
    for (const first of [old.url, "old.json"]) {
      assertExit(await project.tck(["compare", first, `${newer.url}/`, "--writes"]), 0);
      const { causes, routes, noise } = comparisonIn(project);
      assert.deepEqual([causes, routes], [[], { all: 4, judged: 4, notJudged: 0 }]);
      assert.ok(noise.some(({ place }) => place.includes("x-request-id")));
    }
    assert.equal(newer.seen.filter(({ headers }) => headers["if-none-match"] === '"v1"').length > 0, true);
  });
});

describe("a baseline", () => {
  test("tolerates a difference while both of its answers stay, and an update keeps what was not compared", async () => {
    let status = 500;
    const [old, newer] = [await shop(), await shop((...exchange) => status !== 200 && failing(status)(...exchange))];
    const project = new Project({ "skip.yml": "skip: [/orders]" });
    const compare = (...more) => project.tck(["compare", old.url, newer.url, "--baseline", "accepted.yml", ...more]);
    assertNoVerdict(await compare(), /accepted\.yml/);
    assertExit(await compare("--update-baseline"), 0);
    const stored = project.read("accepted.yml");
    assertExit(await compare(), 0);
    assertExit(await compare("--update-baseline"), 0);
    assert.equal(project.read("accepted.yml"), stored);
    assertExit(await compare("--update-baseline", "--samples", "skip.yml"), 0);
    assertExit(await compare(), 0);

    status = 501;
    assertExit(await compare(), 1);
    status = 200;
    assertExit(await compare(), 0);
    assert.ok(comparisonIn(project).baseline.gone.includes("GET /orders"));
  });

  test("that can't be updated leaves no verdict, and what was compared is reported", async () => {
    const project = new Project();
    const editing = (...exchange) => project.write("accepted.yml", "mine") ?? failing(500)(...exchange);
    const urls = [(await shop()).url, (await shop(editing)).url.replace("//", "//ann:zq7marker@")];
    const outcome = await project.tck(["compare", ...urls, "--baseline", "accepted.yml", "--update-baseline"]);
    assertNoVerdict(outcome, /accepted\.yml changed while/);
    assert.match(outcome.stdout, /curl .*\/orders' -H 'Authorization: VALUE'/);
    assert.equal(project.read("accepted.yml"), "mine");
  });
});

describe("a service that misbehaves", () => {
  test("can't be reached: no verdict, and no earlier report is left", async () => {
    const [old, newer] = [await shop(), await shop()];
    const project = new Project();
    assertExit(await project.tck(["compare", old.url, newer.url]), 0);
    newer.die();
    assertNoVerdict(await project.tck(["compare", old.url, newer.url]), /Can't reach NEW at http:\/\/127/);
    assert.match(comparisonIn(project).noVerdict, /Can't reach NEW/);
    assertNoVerdict(await project.tck(["compare", newer.url, old.url]), /Can't reach/);
    assert.equal(project.has("reports/comparison/comparison.json"), false);
  });

  test("dies midway: what was compared is kept, and the baseline is left alone", async () => {
    const old = await shop();
    const newer = await shop((...exchange) =>
      newer.seen.length > 12 ? newer.die() || true : failing(500)(...exchange),
    );
    const project = new Project();
    assertNoVerdict(
      await project.tck(["compare", old.url, newer.url, "--baseline", "b.yml", "--update-baseline"]),
      /Lost NEW/,
    );
    assert.equal(titlesIn(project)[0], "A route's plain request that got 200 now gets 500.");
    assert.doesNotMatch(titlesIn(project).join(), /no answer/);
    assert.equal(project.has("b.yml"), false);
  });

  test("dies while it is recorded: the part goes beside the earlier recording, and gives no verdict", async () => {
    const old = await shop(() => old.seen.length > 20 && (old.die() || true));
    const project = new Project({ "old.json": "" });
    assertNoVerdict(
      await project.tck(["record", old.url, "--out", "old.json"]),
      /Lost the service.*old\.json\.partial/,
    );
    assert.equal(project.read("old.json"), "");
    assertNoVerdict(await project.tck(["compare", "old.json.partial", (await shop()).url]), /is incomplete/);
    assert.ok(comparisonIn(project).probes > 0);
  });

  test("drops or hangs on one route: that is a difference, and the rest is compared", async () => {
    const dropping = instead(/^GET \/orders$/, (response) => response.destroy());
    const hanging = instead(/^GET \/orders\/1$/, () => {});
    const [old, newer] = [await shop(), await shop((...exchange) => dropping(...exchange) || hanging(...exchange))];
    const project = new Project();
    assertExit(await project.tck(["compare", old.url, newer.url, "--timeout", "1"]), 1);
    const { causes, gaps } = comparisonIn(project);
    assert.equal(causes[0].title, "A route's plain request that got 200 now gets no answer.");
    assert.deepEqual(causes[0].routes, ["GET /orders", "GET /orders/{id}"]);
    assert.deepEqual(gaps.find(({ reason }) => /time limit/.test(reason)).subjects, ["GET /orders/{id}"]);
  });

  test("states a length with 304, or sends a body after HEAD: the answers still count", async () => {
    const odd = (request, response) => {
      const isFresh = request.headers["if-none-match"] === '"v1"';
      if (isFresh) response.writeHead(304, { "content-length": 9 }).end();
      else if (request.method === "HEAD") response.socket.write("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nhi");
      return isFresh || request.method === "HEAD";
    };
    const project = new Project();
    assertExit(await project.tck(["compare", (await shop(odd)).url, (await shop(odd)).url, "--timeout", "3"]), 0);
    assert.deepEqual(
      comparisonIn(project).gaps.filter(({ reason }) => !/write/.test(reason)),
      [],
    );
  });

  test("sends a huge or an endless body: its start is compared, and the report says so", async () => {
    const pouring = (line) => (response) => {
      const pour = () => {
        while (!response.destroyed && response.write(line.repeat(10_000)));
      };
      response.on("drain", pour);
      pour();
    };
    const dripping = instead(/^GET \/orders\/1$/, (response) =>
      response.write(`data: ${new Date().toISOString()}\n\n`),
    );
    const build = (line) =>
      shop((...exchange) => dripping(...exchange) || instead(/^GET \/orders$/, pouring(line))(...exchange));
    const project = new Project();
    assertExit(
      await project.tck(["compare", (await build("a line\n")).url, (await build("a lime\n")).url, "--timeout", "1"]),
      1,
    );
    const { causes, gaps } = comparisonIn(project);
    assert.deepEqual(
      causes.map(({ routes }) => routes),
      [["GET /orders"]],
    );
    assert.deepEqual(gaps.find(({ reason }) => /beyond 1 MiB/.test(reason)).subjects, [
      "GET /orders",
      "GET /orders/{id}",
    ]);
  });

  for (const [what, answer, message] of [
    ["401", (response) => response.writeHead(401).end(), /401 or 403.*--header/],
    ["a redirect to a login", (response) => response.writeHead(302, { location: "/login" }).end(), /login page/],
    ["a login form", (response) => response.end('<form><input name="p" type="password"></form>'), /login page/],
    ["404", (response) => response.writeHead(404).end(), /404.*context path/],
    ["502", (response) => response.writeHead(502).end(), /502/],
  ])
    test(`gives ${what} to everything: agreeing on that is no verdict`, async () => {
      const { url } = await service((_, response) => answer(response));
      assertNoVerdict(await withDocument().tck(["compare", url, url, "--routes", "api.json"]), message);
    });
});

describe("a recording", () => {
  test("is refused with a reason if it is of a later format, damaged, or another file", async () => {
    const { url } = await shop();
    const project = withDocument();
    assertExit(await project.tck(["record", url, "--out", "kept/old.json"]), 0);
    const text = project.read("kept/old.json");
    for (const [content, message] of [
      [text.replace('"format":1', '"format":2'), /format 2.*Upgrade/],
      [text.slice(0, -200), /cut short or damaged/],
      [text.replace('"status":200', '"status":"OK"'), /damaged at probes\.0\.answer\.status/],
      [project.read("api.json"), /is not a recording/],
    ]) {
      project.write("other.json", content);
      assertNoVerdict(await project.tck(["compare", "other.json", url]), message);
    }
    project.write("windows.json", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
    assertExit(await project.tck(["compare", "windows.json", "kept/old.json"]), 0);
  });

  test("never replaces another file, and is not made of a service that lets nobody in", async () => {
    const { url, seen } = await service((_, response) => response.writeHead(403).end());
    const project = withDocument();
    assertNoVerdict(await project.tck(["record", url, "--routes", "api.json", "--out", "api.json"]), /would be lost/);
    assert.deepEqual(seen, []);
    assertNoVerdict(
      await project.tck(["record", url, "--routes", "api.json", "--out", "old.json"]),
      /Nothing was recorded/,
    );
    assert.equal(project.has("old.json"), false);
  });
});

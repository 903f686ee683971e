import assert from "node:assert/strict";
import { test } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../support/project";
import { instead, openApi, SHOP_ROUTES, sendJson, service, shop } from "../support/services";
import { assertNowhere } from "../support/written";

const SAFE = ["GET", "HEAD", "OPTIONS", "TRACE"];
const methodsOf = (...services) =>
  [...new Set(services.flatMap(({ seen }) => seen.map(({ method }) => method)))].sort();
const ROUTES = [
  ...SHOP_ROUTES,
  "PUT /orders/{id}",
  "PATCH /orders/{id}",
  "GET /unsubscribe/{id}",
  "POST /unsubscribe",
  "GET /{area}/{thing}",
];
const SAMPLES =
  "values: { id: 1, area: UnSubscribe, thing: 2 }\npaths: [/actuator/shutdown, /%75nsubscribe/3]\nskip: [/unsubscribe/**]\n";
const isForbidden = ({ url }) => /unsubscribe|actuator(?!\/mappings$)/i.test(url.replaceAll("%75", "u"));

test("without --writes only safe methods are sent, and no skipped path or other origin is ever asked", async () => {
  const elsewhere = await service((_, response) => response.end());
  const redirecting = instead(/ \/orders\/1$/, (response) =>
    response.writeHead(302, { location: `${elsewhere.url}/x` }).end(),
  );
  const [old, newer] = [await shop(redirecting), await shop(redirecting)];
  const document = openApi(ROUTES, { servers: [{ url: elsewhere.url }] });
  document.paths["/orders"].post.requestBody.content["application/json"].schema = {
    $ref: `${elsewhere.url}/order.json`,
  };
  const project = new Project({ "api.json": JSON.stringify(document), "samples.yml": SAMPLES });
  const compare = (...more) =>
    project.tck(["compare", old.url, newer.url, "--routes", "api.json", "--samples", "samples.yml", ...more]);

  assertExit(await compare(), 0);
  assert.deepEqual(methodsOf(old, newer), SAFE);
  assert.equal(old.seen.length, 2 * newer.seen.length);

  assertExit(await compare("--writes"), 0);
  assert.deepEqual(methodsOf(old, newer), [...SAFE, "DELETE", "PATCH", "POST", "PUT"].sort());
  const writesTo = ({ seen }) =>
    seen.filter(({ method }) => !SAFE.includes(method)).map(({ method, url, body }) => [method, url, body]);
  assert.deepEqual(writesTo(old), writesTo(newer));
  assert.deepEqual([...old.seen, ...newer.seen].filter(isForbidden), []);
  assert.deepEqual(elsewhere.seen, []);
});

test("a recording's probes pass the same guard, whatever has been written into it", async () => {
  const [old, newer, elsewhere] = [await shop(), await shop(), await service((_, response) => response.end())];
  const project = new Project({ "samples.yml": "skip: ['/orders/{id}']" });
  assertExit(await project.tck(["record", old.url, "--writes", "--out", "old.json"]), 0);
  const recording = JSON.parse(project.read("old.json"));
  const [first] = recording.probes;
  const altered = [
    { target: `${elsewhere.url}/orders` },
    { target: "/actuator/shutdown" },
    { target: "/orders?_method=DELETE" },
    { headers: { host: "elsewhere.example" } },
    { headers: { "X-HTTP-Method-Override": "DELETE" } },
    { method: "delete" },
  ];
  for (const change of altered)
    recording.probes.push({ ...first, kind: "edited", request: { ...first.request, ...change } });
  project.write("old.json", JSON.stringify(recording));

  const outcome = await project.tck(["compare", "old.json", newer.url, "--samples", "samples.yml"]);
  assertExit(outcome, 0);
  assert.match(outcome.stdout, /--writes/);
  assert.deepEqual(methodsOf(newer), SAFE);
  const strays = ({ url, headers }) =>
    /^http|orders\/1|actuator|_method/.test(url) || "x-http-method-override" in headers;
  assert.deepEqual(newer.seen.filter(strays), []);
  assert.deepEqual(new Set(newer.seen.map(({ headers }) => `http://${headers.host}`)), new Set([newer.url]));
  assert.deepEqual(elsewhere.seen, []);
});

test("--dry-run lists the probes, asks only for the routes, and writes nothing", async () => {
  const [old, newer] = [await shop(), await shop()];
  const project = new Project();
  const outcome = await project.tck(["compare", old.url, newer.url, "--dry-run", "--writes"]);
  assertExit(outcome, 0);
  assert.match(outcome.stdout, /^DELETE \/orders\/1 /m);
  assert.deepEqual(old.seen.map(({ url }) => url).sort(), ["/actuator/mappings", "/v3/api-docs"]);
  assert.deepEqual(newer.seen, []);
  assert.equal(project.has("reports"), false);
});

test("at most four requests are under way, and writes go one at a time", async () => {
  const most = { safe: 0, writes: 0 };
  let underWay = 0;
  const counting = instead(/^\w+ (?!\/v3|\/actuator)/, (response, { method }) => {
    const kind = SAFE.includes(method) ? "safe" : "writes";
    most[kind] = Math.max(most[kind], ++underWay);
    setTimeout(() => {
      underWay--;
      response.end();
    }, 2);
  });
  const [old, newer] = [await shop(counting), await shop(counting)];
  assertExit(await new Project().tck(["compare", old.url, newer.url, "--writes"]), 0);
  assert.ok(most.safe <= 4, `${most.safe} at once`);
  assert.equal(most.writes, 1);
});

test("values of --header, cookies and credentials in URLs reach no file and no output", async () => {
  const echoing = (version) =>
    instead(/^GET \/orders$/, (response, { headers }) =>
      sendJson(
        response,
        200,
        { version, headers, login: atob(headers.authorization.slice(6)), next: "/a;jsessionid=SECRETsession9" },
        {
          "set-cookie": [`sid=SECRETcookie${version}; Path=/`, "short=SECRET"],
          "x-auth-token": "SECRETtoken",
          link: "<https://robot:SECRETlink@files.example/>",
        },
      ),
    );
  const [old, newer] = [await shop(echoing(1)), await shop(echoing(2))];
  const withLogin = ({ url }) => url.replace("//", "//ann:SECRET%2Fword@");
  const given = ["--header", "X-Api-Key: SECRETkey123", "--header", "Cookie: theme=SECRETtheme"];
  const project = new Project();
  const outcomes = [
    await project.tck(["record", withLogin(old), "--out", "old.json", ...given]),
    await project.tck([
      "compare",
      "old.json",
      withLogin(newer),
      "--baseline",
      "accepted.yml",
      "--update-baseline",
      ...given,
    ]),
    await project.tck(["compare", withLogin(old), withLogin(newer), "--github", ...given], {
      GITHUB_STEP_SUMMARY: project.path("summary.md"),
    }),
  ];
  assert.deepEqual(
    outcomes.map(({ code }) => code),
    [0, 0, 1],
  );
  for (const outcome of outcomes) assertNowhere(/SECRET|session-[\da-f]|YW5uOl/, outcome, project.folder);
  for (const { headers } of [...old.seen, ...newer.seen]) {
    assert.equal(headers["x-api-key"], "SECRETkey123");
    assert.match(headers.cookie, /theme=SECRETtheme/);
    assert.equal(headers.authorization, `Basic ${btoa("ann:SECRET/word")}`);
  }
});

test("a URL that is refused is shown without its credentials", async () => {
  for (const url of [
    "http://ann:SECRET/word@127.0.0.1:1",
    "ann:SECRET@shop",
    "ftp://ann:SECRET@127.0.0.1",
    "http://127.0.0.1:1/?token=SECRET",
  ]) {
    const outcome = await new Project().tck(["compare", url, url]);
    assertNoVerdict(outcome, /URL/);
    assert.doesNotMatch(outcome.all, /SECRET/);
  }
});

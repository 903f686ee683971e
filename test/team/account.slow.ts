// What takes effect of a team's additions on real Boot, and how the kit says so. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../../runner/adapters/connect";
import { springLaunch } from "../../runner/adapters/spring";
import { assertExit, assertNoVerdict, Project } from "../support/project";

const STARTER = "com.example.conditional.Conditional";
const ACTUATOR = "org.springframework.boot:spring-boot-starter-actuator:3.5.16";

const project = new Project({
  "starter/company.properties": "company.name=Acme\n",
  "starter/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports": STARTER,
  "legacy/META-INF/spring.factories": `org.springframework.boot.autoconfigure.EnableAutoConfiguration=${STARTER}`,
  "team.properties": [
    "server.port=9000",
    "management.server.port=9000",
    "server.max-http-header-size=9KB",
    "server.eror.include-message=always",
    "logging.level.org.springframework.web.servlet.mvc.method=DEBUG",
  ].join("\n"),
  "health.feature": `Feature: Actuator
  Scenario: Health is served
    When the client sends GET /actuator/health
    Then the status is 200
`,
});
const boot = (...args) => project.run("--adapter", "spring", "--setup", "boot", ...args);

before(async () => {
  const { command, args } = await springLaunch({ setup: "boot" });
  const flags = ["-proc:none", "-Xlint:all,-classfile", "-Werror", "-cp", args[args.indexOf("-cp") + 1]];
  execFileSync(`${command}c`, [...flags, "-d", project.path("starter"), join(__dirname, "Conditional.java")]);
  cpSync(project.path("starter/com"), project.path("legacy/com"), { recursive: true });
});

test("a run says what took effect, serves Actuator, and labels Boot's log with the scenario", async () => {
  const outcome = await boot("health.feature", "--with", "starter", "--with", ACTUATOR, "--with", "team.properties");
  assertExit(outcome, 0);
  assert.match(outcome.stderr, /starter\n +1 auto-configuration: Conditional\n +1 bean: byProperty\n/);
  const { additions, doubts } = project.results().account;
  assert.ok(additions.find(({ name }) => name === ACTUATOR).beans.includes("healthEndpoint"));
  assert.deepEqual(
    doubts.map(({ place, kind, instead }) => [place, kind, instead]),
    [
      ["team.properties:1", "overridden", undefined],
      ["team.properties:2", "overridden", undefined],
      ["team.properties:3", "dead", "server.max-http-request-header-size"],
      ["team.properties:4", "unknown", "server.error.include-message"],
    ],
  );
  assert.match(project.read("out/report.html"), /Did you mean server\.error\.include-message/);
  assert.match(project.read("out/adapter.log"), /^\[health\.feature:2\] .*DEBUG.*Writing/m);
});

test("Actuator alone changes nothing of what the adapter does through the dispatcher's mappings", async () =>
  assertExit(await boot("--with", ACTUATOR, "--only", "MAP-16"), 0));

test("a starter that only spring.factories lists gives no verdict on Boot 3", async () =>
  assertNoVerdict(await boot("--with", "legacy", "--only", "INT-3.1"), /only in META-INF\/spring\.factories/));

test("a team's conditions see each application, although Boot's are replayed", async (context) => {
  const options = { adapter: "spring", setup: "boot", with: [project.path("starter")], quiet: true };
  const adapter = await connectAdapter({ ...DEFAULT_ADAPTER_OPTIONS, ...options });
  context.after(() => adapter.stop());
  const found = async (controller, settings = {}, more = {}) => {
    const handlers = [{ name: "list", controller, paths: ["/orders"], script: [] }];
    const body = JSON.stringify({ controllers: [{ name: controller, ...more }], handlers, settings });
    const { id, baseUrl } = await (await fetch(`${adapter.url}/_tck/apps`, { method: "POST", body })).json();
    const { headers } = await fetch(`${baseUrl}/orders`);
    await fetch(`${adapter.url}/_tck/apps/${id}`, { method: "DELETE" });
    return headers.get("X-Found").split(", ").sort().join();
  };
  const [listing, capturing] = [{ enableLoggingRequestDetails: true }, { dispatchTraceRequest: true }];
  for (const [expected, ...application] of [
    ["Acme", "orders"],
    ["Acme", "other"],
    ["Acme,billing", "billing"],
    ["Acme,advice", "orders", {}, { advice: true }],
    ["Acme", "orders", listing],
    ["Acme,admin", "admin", listing],
    ["Acme,stock", "stock", capturing],
    ["Acme,no stock", "orders", capturing],
  ])
    assert.equal(await found(...application), expected, JSON.stringify(application));
});

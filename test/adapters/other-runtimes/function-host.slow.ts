// --host with a function host, in both set-ups. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../../support/project";

/** One file, as --host wants it, of a host that has a real Tomcat answer. */
function forwarder(name) {
  const text = [name, "Forwarding"].map((file) => readFileSync(join(__dirname, `${file}.java`), "utf8")).join("");
  const imports = /^import .*\n/gm;
  return text.match(imports).join("") + text.replace(imports, "").replaceAll(name, "MyHost");
}

const BARE = forwarder("BareForwarder");
const BOOT = forwarder("BootForwarder");
const tomcat = (version = "10.1.63") => ["--with", `org.apache.tomcat.embed:tomcat-embed-core:${version}`];
const bootsTomcat = (version = "3.5.16") => [
  "--with",
  `org.springframework.boot:spring-boot-starter-tomcat:${version}`,
];
const IN_BOOT = ["--setup", "boot", ...bootsTomcat()];

async function run(source, flags, files = {}) {
  const project = new Project({ "MyHost.java": source, ...files });
  const outcome = await project.run("--adapter", "spring", "--host", "MyHost.java", flags);
  return { project, ...outcome };
}

/** Fails if any scenario does, and gives the ids of those that are unsupported. */
async function unsupportedOn(source, flags, files) {
  const outcome = await run(source, flags, files);
  assertExit(outcome, 0);
  const { scenarios } = outcome.project.results();
  assert.ok(scenarios.some(({ verdict }) => verdict === "passed"));
  return scenarios.filter(({ verdict }) => verdict !== "passed").map(({ id }) => id);
}

const withMembers = (source, members) => source.replace(/public class MyHost .*\{/, `$&\n${members}`);
const declining = (source, service) =>
  `import dispatchtck.spring.contracts.Service;
  ${withMembers(source, `public java.util.Set<Service> declines() { return java.util.Set.of(Service.${service}); }`)}`;

for (const [setup, source, flags] of [
  ["bare", BARE, tomcat()],
  ["boot", BOOT, IN_BOOT],
]) {
  test(`a host that is right passes the core in ${setup}, but for a kept connection and a body in pieces`, async () => {
    const unsupported = await unsupportedOn(source, [...flags, "--level", "core"]);
    assert.deepEqual(
      unsupported.filter((id) => !/^(CONC-[34]|STREAM-[12])\./.test(id)),
      [],
    );
  });

  test(`a host at the root is not judged on a context path in ${setup}, and has the second JVM`, async () => {
    const atRoot = source.replace("return true;", "return false;");
    const unsupported = await unsupportedOn(atRoot, [...flags, "--only", "INT-3,VIEW-8.1,BODY-10"]);
    assert.deepEqual(unsupported, ["VIEW-8.1[in-application]", "VIEW-8.1[relative]"]);
  });
}

const ON_BOOT_4 = BOOT.replace("boot.web.embedded.tomcat.", "boot.tomcat.");
for (const [source, ...flags] of [
  [BARE, "--profile", "spring-5.3", ...tomcat("9.0.125")],
  [BARE, "--profile", "spring-7.0", ...tomcat("11.0.29")],
  [BOOT, "--boot-version", "2.7.18", ...bootsTomcat("2.7.18")],
  [ON_BOOT_4, "--setup", "boot", "--profile", "spring-7.0", ...bootsTomcat("4.0.10")],
]) {
  test(`a host runs with ${flags.join(" ")}`, async () => {
    assert.deepEqual(await unsupportedOn(source, [...flags, "--only", "INT-3,MAP-5,INIT-7,WRAP-1"]), []);
  });
}

test("a host that has no error pages fails none of Boot's own scenarios if it says so", async () => {
  const stripped = BOOT.replace("AllowingTrace.class", "AllowingTrace.class, NoErrorPages.class");
  const noErrorPages = `static class NoErrorPages implements org.springframework.boot.web.embedded.tomcat.TomcatContextCustomizer {
    public void customize(org.apache.catalina.Context context) {
      for (var page : context.findErrorPages()) context.removeErrorPage(page);
    }
  }`;
  const source = withMembers(stripped, noErrorPages);
  assertExit(await run(source, [...IN_BOOT, "--only", "BOOT-1.1"]), 1);
  const unsupported = await unsupportedOn(declining(source, "ERROR_PAGES"), [...IN_BOOT, "--tags", "@setup-boot"]);
  assert.ok(unsupported.includes("BOOT-1.1[sent]"));
});

test("properties and imports reach the application that the host starts", async () => {
  const stamping = `public static class Stamping implements jakarta.servlet.Filter {
    @org.springframework.beans.factory.annotation.Value("\${shop.name}") String name;
    public void doFilter(jakarta.servlet.ServletRequest request, jakarta.servlet.ServletResponse response, jakarta.servlet.FilterChain chain) {
      ((jakarta.servlet.http.HttpServletResponse) response).setHeader("X-Shop", name);
      dispatchtck.helper.Unchecked.call(() -> { chain.doFilter(request, response); return null; });
    }
  }`;
  const files = {
    "shop.properties": "shop.name=Teas",
    "own.feature": `Feature: Additions
      Scenario: Both take effect
        Given a handler "orders" for GET /orders
        When the client sends GET /orders
        Then the header "X-Shop" is "Teas"`,
  };
  const flags = ["own.feature", ...IN_BOOT, "--with", "shop.properties", "--import", "MyHost$Stamping"];
  assert.deepEqual(await unsupportedOn(withMembers(BOOT, stamping), flags, files), []);
});

test("the example of the manual runs by the command beside it", async () => {
  const page = readFileSync("docs/adapter-hosting.md", "utf8");
  const [, source, flags] = /```java\n(.*?)```.*?--host MyHost\.java (.*?)\n```/s.exec(page);
  const narrowed = [...flags.split(/[\s\\]+/), "--only", "INT-3,WRAP-9.2,MAP-5.1,ARG-4.12,ASYNC-1.1"];
  assert.deepEqual(await unsupportedOn(source, narrowed), ["ASYNC-1.1"]);
});

const host = (kind, members) => `import dispatchtck.spring.contracts.*;
  public class MyHost implements FunctionHost.${kind} {
    public Host.Identity identity(String version) { return new Host.Identity("mine", version); }
    ${members}
  }`;
const bare = (body, more = "") => host("Bare", `public Handler start(Deployment deployment) { ${body} } ${more}`);
const boot = (body) => host("Boot", `public Handler start(Class<?> application, String contextPath) { ${body} }`);
const IDLE = "return request -> null;";
const RUNS_BOOT = `org.springframework.boot.SpringApplication.run(application); ${IDLE}`;
const BOOT_ALONE = ["--setup", "boot"];

for (const [what, source, flags, cause] of [
  ["is for Boot", boot(IDLE), [], /MyHost is a host for Boot. Add --setup boot/],
  ["is for bare", bare(IDLE), BOOT_ALONE, /MyHost is a host for the set-up bare.*FunctionHost.Boot/],
  ["is no host", "public class MyHost {}", BOOT_ALONE, /implements Host, FunctionHost.Bare or FunctionHost.Boot/],
  ["has another name", "class Other {}", [], /has no class MyHost/],
  ["wants arguments", bare(IDLE, "public MyHost(int port) {}"), [], /a public constructor that takes nothing/],
  [
    "can't be made",
    bare(IDLE, 'public MyHost() { throw new Error("no key"); }'),
    [],
    /constructor of MyHost threw.*no key/s,
  ],
  ["throws at its start", bare('throw new Error("no key");'), [], /can't start.*no key.*thrown in MyHost.start/s],
  ["gives no handler", bare("return null;"), [], /start returned null/],
  ["never runs Boot", boot(IDLE), BOOT_ALONE, /ran no SpringApplication with the class that it was given/],
  ["brings no web server", boot(RUNS_BOOT), BOOT_ALONE, /ServletWebServerFactory/],
  ["is given properties in bare", bare(IDLE), ["--with", "shop.properties"], /Add --setup boot/],
  ["is given --attribute", boot(IDLE), [...IN_BOOT, "--attribute"], /Leave out --attribute or --host/],
]) {
  test(`a host that ${what} ends the run with the cause`, async () => {
    assertNoVerdict(await run(source, [...flags, "--only", "INT-3"], { "shop.properties": "a=1" }), cause);
  });
}

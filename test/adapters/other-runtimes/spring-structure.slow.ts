// The shape of the Spring adapter, in each of its builds. It needs a JDK, Maven and tsort.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { allCapabilities } from "../../../protocol";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { springLaunch } from "../../../runner/adapters/spring";
import { againstTheLayers, onCircles, referencesIn } from "./java-imports";

const scratch = mkdtempSync(join(tmpdir(), "dispatch-tck-planted-"));
after(() => rmSync(scratch, { recursive: true }));

async function built(profile = "spring-6.2", container = "tomcat", setup = "bare") {
  const { command, args } = await springLaunch({ profile, setup }, container);
  const [classes, libraries] = args[args.indexOf("-cp") + 1].split(delimiter);
  return { java: command, classes, libraries };
}

/** A copy of the adapter with more classes: full names, and what follows the package line. */
async function planted(sources) {
  const original = await built();
  const classes = mkdtempSync(join(scratch, "classes-"));
  cpSync(original.classes, classes, { recursive: true });
  const files = Object.entries(sources).map(([name, text]) => {
    const [, inPackage, simpleName] = /(.*)\.(\w+)/.exec(name);
    const file = join(classes, `${simpleName}.java`);
    writeFileSync(file, `package ${inPackage};\n${text}`);
    return file;
  });
  execFileSync(`${original.java}c`, ["-cp", classes + delimiter + original.libraries, "-d", classes, ...files]);
  return { ...original, classes };
}

const referencesOf = ({ java, classes }) => referencesIn(java.replace(/java$/, "jdeps"), classes);

async function serving({ java, classes, libraries }, use) {
  const args = ["-XX:TieredStopAtLevel=1", "-cp", classes + delimiter + libraries, "dispatchtck.spring.Main"];
  const adapter = await startAdapter({ command: java, args }, DEFAULT_ADAPTER_OPTIONS);
  try {
    await use(`${adapter.url}/_tck`);
  } finally {
    await adapter.stop();
  }
}

const capabilitiesAt = async (url) => (await (await fetch(`${url}/info`)).json()).capabilities;
const create = (url, definition) => fetch(`${url}/apps`, { method: "POST", body: JSON.stringify(definition) });

/** A definition that uses a removed feature, and the capabilities that went with it. */
const REMOVED_IN_6 = [[{ multipartResolvers: [{ name: "m", methods: ["PUT"] }] }, ["multipartResolvers.methods"]]];
const REMOVED_IN_7 = [
  ...REMOVED_IN_6,
  [{ handlers: [{ name: "h", paths: ["/"], kind: "controller", lastModified: 0 }] }, ["handlers.lastModified"]],
  [{ settings: { ignoreDefaultModelOnRedirect: true } }, ["settings.ignoreDefaultModelOnRedirect"]],
  [{ settings: { throwExceptionIfNoHandlerFound: true } }, ["settings.throwExceptionIfNoHandlerFound"]],
  [
    { themeResolvers: [{ name: "themeResolver", theme: "dark" }] },
    ["observe.theme", "themeResolvers", "themeResolvers.registry.parent", "themeResolvers.registry.refreshed"],
  ],
  [{ themes: [{ name: "dark", entries: {} }] }, ["observe.themeEntry", "themes"]],
];

const ADDED_IN_7 = [
  [{ handlers: [{ name: "h", paths: ["/"], version: "1" }] }, ["handlers.version"]],
  [
    { settings: { apiVersionHeader: "V" } },
    ["apiVersionHeader", "apiVersionParameter", "apiVersionSegment", "defaultApiVersion", "apiVersionRequired"].map(
      (name) => `settings.${name}`,
    ),
  ],
];
const ADDED_IN_6 = [
  [
    { settings: { problemDetails: true } },
    ["settings.problemDetails", "errors.problem", "errors.problem.headers", "do.problem"],
  ],
  [{ filters: [{ name: "f", kind: "trimsSlash" }] }, ["filters.kind.trimsSlash", "filters.kind.redirectsSlash"]],
];
const ONLY_IN_BOOT = [
  [
    { settings: { errorsShowMessage: true } },
    ["settings.errorsShowMessage", "settings.errorsShowStackTrace", "settings.errorsShowBindingErrors"],
  ],
];

for (const [profile, container, ofOtherVersions] of [
  ["spring-5.3", "tomcat", [...ADDED_IN_6, ...ADDED_IN_7]],
  ["spring-6.2", "tomcat", [...REMOVED_IN_6, ...ADDED_IN_7]],
  ["spring-6.2", "jetty", [...REMOVED_IN_6, ...ADDED_IN_7]],
  ["spring-7.0", "tomcat", REMOVED_IN_7],
  ["spring-7.1", "tomcat", REMOVED_IN_7],
]) {
  test(`${profile} on ${container} has no circle, and its layers point down`, async () => {
    const references = referencesOf(await built(profile, container));
    assert.ok(references.some(([from, to]) => from.endsWith(".Cors") && to.endsWith(".Translation")));
    assert.deepEqual(onCircles(references), []);
    assert.deepEqual(againstTheLayers(references), []);
  });

  test(`${profile} on ${container} declares every capability but those it lacks, and turns those down`, async () => {
    const removed = [...ofOtherVersions, ...ONLY_IN_BOOT];
    const lacking = removed.flatMap(([, capabilities]) => capabilities);
    const expected = [...allCapabilities().keys()].filter((name) => !lacking.includes(name));
    await serving(await built(profile, container), async (url) => {
      assert.deepEqual((await capabilitiesAt(url)).sort(), expected.sort());
      for (const [definition, [name]] of removed) assert.equal((await create(url, definition)).status, 501, name);
    });
  });
}

for (const [container, setup] of [["tomcat", "boot"], ["undertow"], ["mockmvc"], ["webflux"]]) {
  test(`the build for ${setup ?? container} has no circle, and its layers point down`, async () => {
    const references = referencesOf(await built("spring-6.2", container, setup));
    assert.ok(
      references.some(([from]) => from.includes(container === "undertow" ? ".hosts." : `.${setup ?? container}.`)),
    );
    assert.deepEqual([onCircles(references), againstTheLayers(references)], [[], []]);
  });
}

test("planted circles are found, among classes and among packages", async () => {
  const references = referencesOf(
    await planted({
      "dispatchtck.spring.views.Hen": "class Hen { class Nest { Egg egg; } }",
      "dispatchtck.spring.views.Egg": "class Egg { Hen hen; }",
      "dispatchtck.spring.flash.Up": "public class Up { dispatchtck.spring.flash.inner.Leaf leaf; }",
      "dispatchtck.spring.flash.Root": "public class Root {}",
      "dispatchtck.spring.flash.inner.Leaf": "public class Leaf { dispatchtck.spring.flash.Root root; }",
    }),
  );
  assert.deepEqual(onCircles(references), [
    "dispatchtck.spring.flash",
    "dispatchtck.spring.flash.inner",
    "dispatchtck.spring.views.Egg",
    "dispatchtck.spring.views.Hen",
  ]);
});

test("planted imports are found: upward, sideways, of a host in a set-up, and of Spring in the helper", async () => {
  const imports = {
    "dispatchtck.helper.Tied": "org.springframework.core.Ordered",
    "dispatchtck.spring.contracts.Upward": "dispatchtck.spring.setups.Bare",
    "dispatchtck.spring.setups.Hosted": "dispatchtck.spring.hosts.EmbeddedHost",
    "dispatchtck.spring.views.Sideways": "dispatchtck.spring.container.Filters",
  };
  const sources = Object.entries(imports).map(([from, to]) => [from, `class ${from.split(".").pop()} { ${to} it; }`]);
  assert.deepEqual(
    againstTheLayers(referencesOf(await planted(Object.fromEntries(sources)))),
    Object.entries(imports).map((pair) => pair.join(" -> ")),
  );
});

test("one new class is enough to add a concept with a setting and an action", async () => {
  const source = `
    import dispatchtck.spring.contracts.*;
    class Greetings implements Concept {
      public void define(Translation translation) {
        translation.setting("greeting", jakarta.servlet.ServletContext.class,
            (context, settings) -> context.setAttribute("greeting", settings.text("greeting")));
        translation.effect("greet",
            (call, action) -> call.write((String) call.request.getServletContext().getAttribute("greeting")));
      }
    }`;
  await serving(await planted({ "dispatchtck.spring.greetings.Greetings": source }), async (url) => {
    const added = (await capabilitiesAt(url)).filter((name) => !allCapabilities().has(name));
    assert.deepEqual(added, ["do.greet", "settings.greeting"]);
    const handlers = [{ name: "door", paths: ["/door"], script: [{ do: "greet" }] }];
    const { baseUrl } = await (await create(url, { handlers, settings: { greeting: "welcome" } })).json();
    assert.equal(await (await fetch(`${baseUrl}/door`)).text(), "welcome");
  });
});

// What each build of the Spring adapter declares, and what it turns down. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { allCapabilities } from "../../../protocol";
import { BUILDS, built, capabilitiesAt, create, planted, serving } from "./spring-builds";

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
  [{ settings: { apiVersionMediaType: "application/json" } }, ["settings.apiVersionMediaType"]],
  [
    { deprecations: [{ version: "1" }] },
    ["deprecations", ...["date", "link", "sunset", "sunsetLink"].map((name) => `deprecations.${name}`)],
  ],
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
    ["settings.problemDetails", "errors.problem", "errors.problem.headers", "do.problem", "do.problem.properties"],
  ],
  [{ exceptionHandlers: [{ name: "e", catches: "any", produces: ["text/html"] }] }, ["exceptionHandlers.produces"]],
  [{ filters: [{ name: "f", kind: "trimsSlash" }] }, ["filters.kind.trimsSlash", "filters.kind.redirectsSlash"]],
];
const ONLY_IN_BOOT = [
  [
    { settings: { errorsShowMessage: true } },
    ["settings.errorsShowMessage", "settings.errorsShowStackTrace", "settings.errorsShowBindingErrors"],
  ],
];
const ONLY_IN_BOOT_MVC = [
  [{ settings: { errorPath: "/failure" } }, ["settings.errorPath", "errorDescribers", "controllers.answersErrors"]],
  [{ settings: { staticMappings: false } }, ["settings.staticMappings", "settings.mvcAutoConfiguration"]],
];
const ONLY_IN_BOOTS_TOMCAT = [
  [{ settings: { compression: true } }, ["settings.compression", "settings.compressionMinSize"]],
  [{ filters: [{ name: "f", order: 1 }] }, ["filters.order"]],
];
const ONLY_IN_BOOT_ON_TOMCAT = [
  [
    { securityChains: [{ name: "s" }] },
    [...allCapabilities().keys()].filter((name) => /^securityChains\b|^do\.denyAccess$/.test(name)),
  ],
];
const ONLY_IN_BARE = [
  [{ configurations: [{ name: "c" }] }, ["configurations", "settings.contextConfigLocation", "do.refresh"]],
  [
    { mappings: [{ name: "m", kind: "table", registry: "refreshed" }] },
    [...allCapabilities().keys()].filter((name) => name.endsWith(".registry.refreshed")),
  ],
];
const ONLY_IN_CONTAINERS = [
  [
    { deferredResults: [{ name: "d", future: true, reactive: true }] },
    ["deferredResults.reactive", "emitters.reactive.texts", "emitters.reactive.objects"],
  ],
  [{ servlets: [{ name: "s", path: "/s", methods: ["GET"] }] }, ["servlets", "servlets.lastModified"]],
  [{ filters: [{ name: "f", urlPatterns: ["/api/*"] }] }, ["filters.urlPatterns", "contextPath"]],
  [{ setUpHooks: [{ name: "h" }] }, ["setUpHooks", "setUpHooks.parentOnly", "takeovers"]],
  [{ listeners: [{ name: "l", sessionStored: [] }] }, ["listeners.sessionStored"]],
  [{ settings: { publishContext: false } }, ["settings.publishContext", "observe.publishedRegistry"]],
  [{ settings: { xmlLibrary: true } }, ["settings.xmlLibrary"]],
  [
    { settings: { allowTrace: true } },
    ["allowTrace", "dispatcherName", "dispatcherPath", "loadOnStartup"].map((name) => `settings.${name}`),
  ],
];

/** The info says this in a field of its own. */
const IMPLIED = "underContextPath";

const OF_OTHER_VERSIONS = {
  "spring-5.3": [...ADDED_IN_6, ...ADDED_IN_7],
  "spring-6.2": [...REMOVED_IN_6, ...ADDED_IN_7],
  "spring-7.0": REMOVED_IN_7,
  "spring-7.1": REMOVED_IN_7,
};

function ofOtherStacks(container, setup) {
  const ofOtherSetup =
    setup === "boot" ? ONLY_IN_BARE : [...ONLY_IN_BOOT, ...ONLY_IN_BOOT_MVC, ...ONLY_IN_BOOTS_TOMCAT];
  return container === "mockmvc"
    ? [...new Set([...ofOtherSetup, ...ONLY_IN_BARE, ...ONLY_IN_CONTAINERS, ...ONLY_IN_BOOTS_TOMCAT])]
    : ofOtherSetup;
}

// What Lambda declares is in its baseline, whose gate fails if that changes.
for (const [profile, container, setup] of BUILDS.filter(([, container]) => !/webflux|lambda/.test(container))) {
  test(`${profile} on ${container}, ${setup}, declares all but what it lacks, and turns that down`, async () => {
    const removed = [...OF_OTHER_VERSIONS[profile], ...ofOtherStacks(container, setup)];
    if (container !== "tomcat" || setup !== "boot") removed.push(...ONLY_IN_BOOT_ON_TOMCAT);
    const lacking = removed.flatMap(([, capabilities]) => capabilities);
    const expected = [...allCapabilities().keys()].filter((name) => !lacking.includes(name) && name !== IMPLIED);
    await serving(await built(profile, container, setup), async (url) => {
      assert.deepEqual((await capabilitiesAt(url)).sort(), expected.sort());
      for (const [definition, [name]] of removed) assert.equal((await create(url, definition)).status, 501, name);
    });
  });
}

const JSON_NAMINGS = ["settings.jsonNaming.snake", "settings.jsonNaming.kebab"];

for (const [setup, more] of [
  ["bare", []],
  ["boot", [...ONLY_IN_BOOT.flatMap(([, capabilities]) => capabilities), "settings.problemDetails", ...JSON_NAMINGS]],
]) {
  test(`WebFlux, ${setup}, declares the capabilities on its list, and turns others down`, async () => {
    const listed = readFileSync("test/adapters/other-runtimes/webflux-capabilities.txt", "utf8").trim().split("\n");
    await serving(await built("spring-6.2", "webflux", setup), async (url) => {
      assert.deepEqual((await capabilitiesAt(url)).sort(), [...listed, ...more].sort());
      const refusal = await create(url, { filters: [{ name: "f", kind: "etag" }] });
      assert.equal(refusal.status, 501);
      assert.match((await refusal.json()).message, /filters\.kind\.etag/);
    });
  });
}

const addedAt = async (url) => (await capabilitiesAt(url)).filter((name) => !allCapabilities().has(name));
const concept = (statements) => ({
  "dispatchtck.spring.greetings.Greetings": `
    import dispatchtck.helper.*;
    import dispatchtck.spring.contracts.*;
    class Greetings implements Concept {
      public void define(Translation translation) { ${statements} }
    }`,
});

test("one new class is enough to add a concept with a setting and an action", async () => {
  // The field and the verb stand for those that the generator would write.
  const greetings = concept(`
    var greeting = new Field<>("settings.greeting", Definition.Settings.class,
        settings -> java.util.Optional.ofNullable(settings.spec().text("greeting")));
    translation.onContainers()
        .setting(greeting, jakarta.servlet.ServletContext.class, (context, text) -> context.setAttribute("greeting", text))
        .effect(new Verb<>("greet", action -> action),
            (call, action) -> call.write((String) call.request.getServletContext().getAttribute("greeting")));`);
  await serving(await planted(greetings), async (url) => {
    assert.deepEqual(await addedAt(url), ["do.greet", "settings.greeting"]);
    const handlers = [{ name: "door", paths: ["/door"], script: [{ do: "greet" }] }];
    const { baseUrl } = await (await create(url, { handlers, settings: { greeting: "welcome" } })).json();
    assert.equal(await (await fetch(`${baseUrl}/door`)).text(), "welcome");
  });
});

for (const [container, expected] of [
  ["tomcat", ["cors.inContainers", "cors.inMvc", "cors.inWebFluxToo"]],
  ["mockmvc", ["cors.inMvc", "cors.inWebFluxToo"]],
  ["webflux", ["cors.inWebFluxToo"]],
]) {
  test(`${container} has a new capability only if its concept names that stack`, async () => {
    const greetings = concept(`
      translation.on().with(() -> "cors.nowhere");
      translation.onContainers().with(() -> "cors.inContainers");
      translation.onMvc().with(() -> "cors.inMvc");
      translation.onMvcAndWebFlux().with(() -> "cors.inWebFluxToo");`);
    await serving(await planted(greetings, container), async (url) => assert.deepEqual(await addedAt(url), expected));
  });
}

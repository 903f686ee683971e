// The shape of the Spring adapter, in each of its builds. It needs a JDK, Maven and tsort.
import assert from "node:assert/strict";
import { test } from "node:test";
import { againstTheLayers, onCircles, referencesIn } from "./java-imports";
import { BUILDS, built, planted } from "./spring-builds";

const referencesOf = ({ java, classes }) => referencesIn(java.replace(/java$/, "jdeps"), classes);

for (const [profile, container, setup] of BUILDS) {
  test(`${profile} on ${container}, ${setup}, has no circle, and its layers point down`, async () => {
    const references = referencesOf(await built(profile, container, setup));
    const hasPackage = (name) => references.some(([from]) => from.includes(`.${name}.`));
    assert.ok(hasPackage(container.replace(/tomcat|jetty|undertow|lambda/, "hosts")));
    assert.equal(hasPackage("boot"), setup === "boot");
    assert.ok(references.some(([from, to]) => from.endsWith(".Cors") && to.endsWith(".Translation")));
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

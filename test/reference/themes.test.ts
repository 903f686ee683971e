import assert from "node:assert/strict";
import { test } from "node:test";
import { body, STRATEGIES } from "../../reference-impl";
import { serving } from "../support/serving";

/** The strategies that a handler of this application finds on its request. */
async function exposedBy(registry, profile = undefined) {
  const seen = [];
  const handle = ({ request }) => {
    seen.push({ ...STRATEGIES.get(request), request });
    return body("seen");
  };
  const { fetch } = await serving({ ...registry, routes: [{ paths: ["/"], handle }], profile });
  assert.equal(await (await fetch("/")).text(), "seen");
  return seen[0];
}

const dark = { css: "/dark.css" };

for (const profile of ["spring-5.3", "spring-6.2"]) {
  test(`in ${profile} the theme source has the theme that the resolver names`, async () => {
    const themeResolvers = [{ name: "themeResolver", create: () => () => "dark" }];
    const { themeSource, themeResolver, request } = await exposedBy({ themes: { dark }, themeResolvers }, profile);
    assert.deepEqual(themeSource(themeResolver(request)), dark);
  });
}

for (const profile of ["spring-7.0", "spring-7.1"]) {
  test(`${profile} has no theme source, even if one is registered`, async () => {
    const themeSources = [{ name: "themeSource", create: () => () => dark }];
    assert.equal((await exposedBy({ themes: { dark }, themeSources }, profile)).themeSource, undefined);
  });
}

test("an application without themes has a source, which knows none", async () => {
  const { themeSource } = await exposedBy({});
  for (const name of ["theme", "constructor", "__proto__"]) assert.equal(themeSource(name), undefined);
});

test("a parent supplies the themes and keys that the registry lacks", async () => {
  const light = { css: "/light.css" };
  const parent = { themes: { light, dark: { css: "/black.css", logo: "/moon.svg" } } };
  const { themeSource } = await exposedBy({ themes: { dark }, parent });
  assert.deepEqual(themeSource("dark"), { css: "/dark.css", logo: "/moon.svg" });
  assert.deepEqual(themeSource("light"), light);
});

test("a source replaces the default only under the name themeSource", async () => {
  const own = { css: "/own.css" };
  const under = (name) => exposedBy({ themes: { dark }, themeSources: [{ name, create: () => () => own }] });
  assert.deepEqual((await under("themeSource")).themeSource("dark"), own);
  assert.deepEqual((await under("skins")).themeSource("dark"), dark);
});

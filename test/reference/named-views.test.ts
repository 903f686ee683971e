import assert from "node:assert/strict";
import { test } from "node:test";
import { namedViewResolver, resourceViewResolver, View } from "../../reference-impl";
import { serving } from "../support/serving";

class Text extends View {
  constructor(private readonly text) {
    super();
  }

  render(_model, { response }) {
    response.write(this.text);
  }
}

/** An application whose one route returns the name that it is sent. */
async function showing(registry, settings = {}) {
  const routes = [{ paths: ["/show"], handle: ({ request }) => request.parameters.get("view") }];
  const viewResolvers = [{ create: namedViewResolver() }];
  const { fetch, errors } = await serving({ routes, viewResolvers, ...registry, ...settings });
  const ask = (view) => fetch(`/show?view=${view}`, { redirect: "manual" });
  return { errors, ask, show: async (view) => (await ask(view)).text() };
}

test("a view is found by its name in the registry, and else in a parent", async () => {
  const { show } = await showing({
    views: { receipt: new Text("own receipt") },
    parent: { views: { receipt: new Text("inherited receipt") }, parent: { views: { terms: new Text("terms") } } },
  });
  assert.equal(await show("receipt"), "own receipt");
  assert.equal(await show("terms"), "terms");
});

for (const name of ["invoice", "Receipt", "constructor", "__proto__", "redirect:/orders"]) {
  test(`the name ${name} is not taken for a view`, async () => {
    const { ask, errors } = await showing({ views: { receipt: new Text("receipt") } });
    assert.equal((await ask(name)).status, 500);
    assert.deepEqual(errors, [`Error: No view resolver knows "${name}".`]);
  });
}

test("an unknown name goes on to the next resolver", async () => {
  const { ask, show } = await showing({
    views: { receipt: new Text("receipt") },
    viewResolvers: [{ create: namedViewResolver() }, { create: resourceViewResolver() }],
  });
  assert.equal(await show("receipt"), "receipt");
  assert.equal((await ask("redirect:/orders")).headers.get("location"), "/orders");
});

test("a list of names hides the other views, and makes up none", async () => {
  const views = { receipt: new Text("receipt"), terms: new Text("terms") };
  const limitedTo = (names) =>
    showing({
      views,
      viewResolvers: [{ create: namedViewResolver({ names }) }, { create: () => () => new Text("passed on") }],
    });
  const { show } = await limitedTo(["receipt", "invoice"]);
  assert.equal(await show("receipt"), "receipt");
  assert.equal(await show("terms"), "passed on");
  assert.equal(await show("invoice"), "passed on");
  assert.equal(await (await limitedTo([])).show("receipt"), "passed on");
});

test("the log calls a view by its name in the registry, unless it has its own", async () => {
  const logged = [];
  const { show } = await showing(
    { views: { receipt: new Text("receipt"), terms: Object.assign(new Text("terms"), { name: "small print" }) } },
    { log: ({ fact, name }) => fact === "view" && logged.push(name) },
  );
  await show("receipt");
  await show("terms");
  assert.deepEqual(logged, ["receipt", "small print"]);
});

import assert from "node:assert/strict";
import { once } from "node:events";
import { after, before, test } from "node:test";
import { AdapterClient, createAdapterServer } from "../../protocol";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { MismatchError, UnsupportedError } from "../../steps/failures";
import { Scenario } from "../../steps/scenario";
import { stepsOf } from "../../tools/specification/reading";
import { FREEDOMS, VIOLATIONS } from "../support/http-variants";
import { plainHttpServer, USUAL } from "../support/plain-http-server";

const TIMEOUT_MS = 10_000;
const HTTP = new Map(
  loadCatalogue()
    .filter(({ tags }) => tags.includes("@http"))
    .map((entry) => [entry.id, stepsOf(entry)]),
);

let decisions = USUAL;
let client: AdapterClient;
const adapter = plainHttpServer(() => decisions);
const server = createAdapterServer(adapter);

before(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  client = new AdapterClient(`http://127.0.0.1:${server.address().port}`, TIMEOUT_MS);
});
after(async () => {
  await client.close();
  server.close().closeAllConnections();
});

/** "passed", or why not. Only an assertion counts as "failed": a lost response would prove nothing about it. */
async function verdictOf(id) {
  assert.ok(HTTP.has(id), `${id} is not tagged @http`);
  const scenario = new Scenario(client, { adapterUrl: "", capabilities: adapter.capabilities, timeoutMs: TIMEOUT_MS });
  let keyword = "";
  try {
    for (const { step, play } of HTTP.get(id)) {
      keyword = step.keyword;
      await play(scenario);
    }
    return "passed";
  } catch (error) {
    if (error instanceof UnsupportedError) return `unsupported: ${error.message}`;
    if (error instanceof MismatchError && keyword === "Then") return `failed: ${error.message}`;
    throw error;
  } finally {
    await scenario.finish();
  }
}

for (const [name, freedom] of Object.entries({ "decides much as Spring does": {}, ...FREEDOMS })) {
  test(`all of @http passes on a server that ${name}`, async () => {
    decisions = { ...USUAL, ...freedom };
    const verdicts = await Promise.all([...HTTP.keys()].map(async (id) => `${id} ${await verdictOf(id)}`));
    assert.deepEqual(
      verdicts.filter((verdict) => !verdict.endsWith(" passed")),
      [],
    );
  });
}

for (const [name, [violation, noticedBy]] of Object.entries(VIOLATIONS)) {
  test(`@http fails a server that ${name}`, async () => {
    decisions = { ...USUAL, ...violation };
    for (const id of noticedBy) assert.match(await verdictOf(id), /^failed/, `${id} did not notice`);
  });
}

test("every @http scenario has a violation that it must notice", () => {
  const noticing = new Set(Object.values(VIOLATIONS).flatMap(([, ids]) => ids));
  assert.deepEqual([...noticing].sort(), [...HTTP.keys()].sort());
});

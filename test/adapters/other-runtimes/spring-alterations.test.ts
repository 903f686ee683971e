// What docs/spring-alterations.md lists is there by default, and gone with --unaltered. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { delimiter } from "node:path";
import { json, text } from "node:stream/consumers";
import { after, before, describe, test } from "node:test";
import { DEFAULT_ADAPTER_OPTIONS, type RunningAdapter, startAdapter } from "../../../runner/adapters/connect";
import { springLaunch } from "../../../runner/adapters/spring";
import { ENVIRONMENT, PLACES } from "./evaluated-places";
import { ask, compiled, scratch } from "./probing";

const IN_BOTH = ["JVM flags", "logging", "session tracking", "timeout tick", "quick stops"];
const ALTERATIONS = {
  bare: [...IN_BOTH, "MBeans"],
  boot: [...IN_BOTH, "shared Tomcat", "auto-configurations", "conditions", "caches", "listeners", "quiet start"],
};

before(() => compiled("AlterationProbe.java", "tomcat"));

async function startWithProbe(options) {
  const { command, args, env } = await springLaunch(options);
  const classPath = args.indexOf("-cp") + 1;
  args[classPath] = scratch + delimiter + args[classPath];
  return startAdapter({ command, args, env: { ...env, ...ENVIRONMENT } }, { ...DEFAULT_ADAPTER_OPTIONS, ...options });
}

async function answerOf({ url }, definition, request, read) {
  const created = await fetch(`${url}/_tck/apps`, { method: "POST", body: JSON.stringify(definition) });
  const { id, baseUrl } = await created.json();
  if (!created.ok) return created.status;
  const answer = await ask(baseUrl, request, (response) =>
    response.statusCode === 200 ? read(response) : response.statusCode,
  );
  await fetch(`${url}/_tck/apps/${id}`, { method: "DELETE" });
  return answer;
}

for (const setup of ["bare", "boot"]) {
  for (const unaltered of [false, true]) {
    describe(`${setup}, ${unaltered ? "with --unaltered" : "as it is served by default"}`, () => {
      let adapter: RunningAdapter;
      before(async () => {
        adapter = await startWithProbe({ setup, unaltered, served: true });
      });
      after(() => adapter.stop());

      test(unaltered ? "has none of the alterations" : "has each alteration", async () => {
        assert.deepEqual(
          await answerOf(adapter, {}, { line: "GET /alterations" }, json),
          Object.fromEntries(ALTERATIONS[setup].map((name) => [name, !unaltered])),
        );
      });

      for (const row of PLACES.filter((row) => (row.setup ?? setup) === setup)) {
        const { place, definition, request = { line: "GET /orders" } } = row;
        const isEvaluated = unaltered && row.unaltered !== row.guarded;
        test(`${isEvaluated ? "evaluates" : "does not evaluate"} ${place}`, async () => {
          assert.equal(await answerOf(adapter, definition, request, text), unaltered ? row.unaltered : row.guarded);
        });
      }
    });
  }
}

// The adapter builds and runs on each line of Boot, with the libraries that a release brings. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { test } from "node:test";
import { BOOT_LINES } from "../../runner/adapters/boot-releases";
import { connectAdapter, DEFAULT_ADAPTER_OPTIONS } from "../../runner/adapters/connect";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { forProfile, select } from "../../runner/specification/selection";
import { playOn } from "../../runner/trial/trial";

const catalogue = loadCatalogue();
const core = select(catalogue, { level: "core" }).selected;
const security = select(catalogue, { only: ["SEC"] }).selected;

async function assertRuns(choice, version) {
  const options = { ...DEFAULT_ADAPTER_OPTIONS, adapter: "spring", timeout: 30, ...choice };
  const adapter = await connectAdapter(options);
  const entries = forProfile([...new Set([...core, ...security])], adapter.info.profile, "boot");
  const { scenarios, broken } = await playOn(adapter, entries, options).finally(() => adapter.stop());
  const having = (verdict) => scenarios.filter((one) => one.verdict === verdict).map(({ id }) => id);
  assert.equal(adapter.info.version, version);
  assert.equal(broken, undefined);
  assert.deepEqual(having("error"), []);
  // An older release differs from its profile, but not in most things.
  assert.ok(having("passed").length > 0.9 * entries.length, `These failed: ${having("failed")}`);
}

const FIRST_RELEASES = ["2.7.0", "3.0.0", "3.2.0", "3.4.0", "4.0.0"];
const releases = BOOT_LINES.flatMap(({ first, last }) =>
  FIRST_RELEASES.includes(first.boot) ? [first, last] : [last],
);

for (const { boot, spring } of releases) {
  test(`Boot ${boot} runs the core and the SEC rules with no error, on Spring ${spring}`, () =>
    assertRuns({ bootVersion: boot }, `${spring}+boot-${boot}`));
}

for (const [spring, boot] of [
  ["6.0.0", "3.0.0"],
  ["6.1.21", "3.3.13"],
]) {
  test(`Spring ${spring} runs in the set-up boot, with Boot ${boot}`, () =>
    assertRuns({ adapterVersion: spring, setup: "boot" }, `${spring}+boot-${boot}`));
}

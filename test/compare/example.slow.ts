// The example of docs/comparing.md, on real Boot 2.7 and 3.5 and on Express. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import {
  buildShop,
  compare,
  judgeInProcess,
  outline,
  SAMPLES,
  startExpressPort,
  startShop,
} from "../support/example-service";
import { assertExit, KIT, Project } from "../support/project";

const OF_SAFE_PROBES = [
  "3.0 COND-11",
  "3.0 COND-12",
  "3.0 MAP-11 RET-3",
  "3.0 PATH-10",
  "3.0 PATH-7",
  "3.0 PROB-5",
  "3.0 TRACE-5",
  "3.1 MAP-19",
  "3.2 ARG-15",
  "3.2 BOOT-3 PROB-3",
  "3.2 CORS-10",
  "3.2 VALID-3",
  "3.4 ARG-6",
  "3.4 CORS-10",
];
const OF_WRITES = [
  "3.0 ARG-5 MAP-11",
  "3.0 COND-11",
  "3.0 COND-12",
  "3.0 PART-10",
  "3.2 PART-7",
  "3.3 PART-14",
  "3.3 PART-14",
  "3.4 PART-10",
  "unexplained: form-for-json missing-content-type wrong-content-type",
  "unexplained: other-method",
];
const OF_THE_PORT = [
  "ARG-15",
  "ARG-16",
  "ARG-20",
  "ARG-4",
  "ARG-5 MAP-11",
  "ARG-5 MAP-11",
  "ARG-6",
  "BODY-2",
  "BODY-8",
  "BOOT-1",
  "COND-12",
  "COND-12",
  "CORS-3",
  "CORS-4",
  "CORS-6",
  "MAP-10",
  "MAP-11 RET-3",
  "MAP-11 RET-3",
  "MAP-19",
  "OPT-5",
  "OPT-5",
  "PART-14",
  "PATH-1",
  "PATH-10",
  "PATH-5",
  "PATH-5",
  "PATH-6",
  "PATH-7",
  "PROB-3",
  "RES-2",
  "RET-12",
  "TRACE-5",
];

const GUIDE = readFileSync(join(KIT, "docs", "comparing.md"), "utf8");
const quoted = (language) => GUIDE.split(`\`\`\`${language}\n`)[1].split("```")[0];
/** These move with every new kind of probe. */
const withoutCounts = (text) => text.replace(/\d+ (differences|probes)/g, "$1");

let [boot27, boot35, twin] = [];

before(async () => {
  await Promise.all(["2.7", "3.5"].map(buildShop));
  [boot27, boot35, twin] = await Promise.all(["2.7", "3.5", "3.5"].map(startShop));
});

describe("a build compared with itself shows nothing, ten times in a row", { concurrency: true }, () => {
  async function assertNothing(urls, writes = false) {
    for (let round = 1; round <= 10; round++) {
      const { causes, routes, noise } = await judgeInProcess(urls, writes);
      assert.deepEqual(causes, []);
      // Once the first DELETE has cancelled the sample order, its two routes give 404.
      assert.equal(routes.judged, writes && round > 1 ? 10 : 12);
      assert.match(noise.map(({ place }) => place).join(), /validUntil/);
    }
  }

  test("on one instance", () => assertNothing([boot35, boot35]));
  test("on two instances", () => assertNothing([boot35, twin]));
  test("on two instances, with --writes", async () =>
    assertNothing(await Promise.all(["3.5", "3.5"].map(startShop)), true));
});

describe("without --writes", { concurrency: true }, () => {
  test("from 2.7 to 3.5, each cause has its rule and release, and the guide quotes the output", async () => {
    const outcome = await compare(new Project(), boot27, boot35);
    assertExit(outcome, 1);
    assert.deepEqual(outline(outcome.causes), OF_SAFE_PROBES);

    const printed = withoutCounts(outcome.stdout.replaceAll(boot35, "http://127.0.0.1:8035"));
    for (const passage of withoutCounts(quoted("text")).split(/^…\n/m))
      assert.ok(printed.includes(passage), `${passage}\nis not in\n${printed}`);
    assert.equal(quoted("yaml"), readFileSync(SAMPLES, "utf8"));
  });

  test("a recording of 2.7 gives the same causes, and a baseline accepts them", async () => {
    const project = new Project();
    assertExit(await project.tck(["record", boot27, "--samples", SAMPLES, "--out", "boot-2.7.json"]), 0);
    const gate = (...args) => compare(project, "boot-2.7.json", ...args);
    assert.deepEqual(outline((await gate(boot35)).causes), OF_SAFE_PROBES);

    assertExit(await gate(boot35, "--baseline", "accepted.yml", "--update-baseline"), 0);
    const later = await gate(twin, "--baseline", "accepted.yml");
    assertExit(later, 0);
    assert.deepEqual([outline(later.baseline.accepted), later.baseline.gone], [OF_SAFE_PROBES, []]);
  });
});

// These come last, as they change the data of the instances above.
describe("with --writes", { concurrency: true }, () => {
  test("from 2.7 to 3.5, updates and uploads show more causes, and nobody is unsubscribed", async () => {
    const { causes } = await compare(new Project(), boot27, boot35, "--writes");
    assert.deepEqual(outline(causes), [...OF_SAFE_PROBES, ...OF_WRITES].sort());
    for (const shop of [boot27, boot35]) assert.equal((await fetch(`${shop}/unsubscribe/1`)).status, 200);
  });

  test("the port departs from rules of Spring, and no release of Boot is blamed", async () => {
    const { causes } = await compare(new Project(), twin, await startExpressPort(), "--writes");
    assert.deepEqual(outline(causes.filter(({ rules }) => rules.length > 0)), OF_THE_PORT);
    assert.ok(causes.some(({ title, rules }) => title.includes("JSESSIONID") && rules.length === 0));
  });
});

// The search of --attribute, against a model of Boot in which the test knows what fails each scenario.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { findCauses } from "../../runner/attribution/share-replays";
import { keeping, suspectsOf } from "../../runner/attribution/suspects";

const additions = (...names) => names.map((name) => ({ name, holders: [] }));
const numbered = (count) => Array.from({ length: count }, (_, index) => `p${index}`);
function fileWith(names, name = "file") {
  const [file] = additions(name);
  return [file, ...names.map((property) => ({ name: property, holders: [file] }))];
}

/** Each model gives a way of failing, nothing for a pass, or `null` if Boot does not start. */
async function search(all, models) {
  const once = (model, kept) => {
    const way = model((name) => kept.some((one) => one.name === name));
    return way ? { verdict: "failed", way: `${way}` } : { verdict: way === null ? "unjudged" : "passed" };
  };
  let starts = 0;
  const failures = new Map(Object.keys(models).map((id) => [id, once(models[id], all)]));
  const findings = await findCauses(all, failures, async ({ kept, isProof }, ids) => {
    starts++;
    const endingOf = (id) => {
      const tries = Array.from({ length: isProof ? 5 : 1 }, () => once(models[id], kept));
      return tries.every(({ verdict }) => verdict === tries[0].verdict) ? tries[0] : { verdict: "unsteady" };
    };
    return new Map(ids.map((id) => [id, endingOf(id)]));
  });
  const inWords = ({ unknown, causes }) => unknown ?? causes.map((set) => set.map(({ name }) => name).join("+"));
  return { starts, found: Object.fromEntries([...findings].map(([id, finding]) => [id, inWords(finding)])) };
}

for (const [what, model, expected] of [
  ["plain Boot fails too", () => true, []],
  ["one addition", (has) => has("b"), ["b"]],
  ["two only together", (has) => has("a") && has("d"), ["a+d"]],
  ["two each alone, in different ways", (has) => (has("a") && 404) || (has("c") && 500), ["a", "c"]],
  ["one that another undoes is not blamed", (has) => (has("a") && !has("d")) || has("c"), ["c"]],
  ["one that only changes the way is not blamed", (has) => has("b") && (has("c") ? 500 : 404), ["b"]],
  ["an import is blamed, and not its JAR", (has) => (has("d") && !has("a") ? null : has("d")), ["d"]],
  ["a starter is blamed, and not what it needs", (has) => (has("a") && !has("c") ? null : has("a")), ["a"]],
  ["two harmless ones start only together", (has) => (has("a") !== has("c") ? null : has("b")), ["b"]],
  [
    "two that start only together are not guessed at",
    (has) => (has("a") !== has("c") ? null : has("a")),
    "inseparable",
  ],
  ["plain Boot does not start", (has) => has("a") || null, "plain-unjudged"],
])
  test(what, async () => assert.deepEqual((await search(additions(..."abcd"), { one: model })).found.one, expected));

test("a property is named in place of its file, and beside an addition that it needs", async () => {
  const all = [...additions("logbook"), ...fileWith(numbered(5))];
  const { found } = await search(all, { one: (has) => has("logbook") && has("p3"), other: (has) => has("p0") });
  assert.deepEqual(found, { one: ["logbook+p3"], other: ["p0"] });
});

test("forty failures from two of a hundred properties share their replays", async () => {
  const ids = numbered(40);
  const harmful = (id) => (ids.indexOf(id) % 2 ? "p17" : "p82");
  const models = Object.fromEntries(ids.map((id) => [id, (has) => has(harmful(id))]));
  const { found, starts } = await search(fileWith(numbered(100)), models);
  assert.deepEqual(found, Object.fromEntries(ids.map((id) => [id, [harmful(id)]])));
  assert.ok(starts <= 22, `${starts} starts`);
});

test("just the planted causes are found, among suspects that undo or need others", async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 });
  const order = fc.shuffledSubarray(numbered(16), { minLength: 16 });
  const property = fc.asyncProperty(order, sizes, fc.boolean(), async (shuffled, sizes, needsOther) => {
    const names = [...shuffled];
    const causes = sizes.map((size) => names.splice(0, size));
    const [undone, undoer, needy, needed] = names;
    const model = (has) => {
      if (has(needsOther ? causes[0][0] : needy) && !has(needed)) return null;
      return has(undone) && !has(undoer) ? "undone" : causes.findIndex((set) => set.every(has)) + 1;
    };
    const { found } = await search(additions(...numbered(16)), { one: model });
    const sorted = (sets) => sets.map((set) => set.toSorted().join()).sort();
    assert.deepEqual(sorted(found.one.map((set) => set.split("+"))), sorted(causes));
  });
  await fc.assert(property, { seed: 27, numRuns: 300 });
});

test("a scenario that fails by chance blames nothing", async () => {
  for (const coins of fc.sample(fc.infiniteStream(fc.boolean()), { seed: 27, numRuns: 100, unbiased: true })) {
    let isFirst = true;
    const model = () => {
      const fails = isFirst || coins.next().value;
      isFirst = false;
      return fails;
    };
    const { one } = (await search(additions(..."abc"), { one: model })).found;
    assert.ok(one === "unsteady" || one.length === 0, `${one}`);
  }
});

test("a property goes in all its spellings and items, and is placed where it counts", () => {
  const options = { with: ["a.yml", "b.properties"], import: ["com.example.Web"] };
  const all = suspectsOf(options, [
    { name: "max-size", addition: "a.yml", line: 1 },
    { name: "paths[0]", addition: "a.yml", line: 3 },
    { name: "paths[1]", addition: "a.yml", line: 4 },
    { name: "maxSize", addition: "b.properties", line: 7 },
  ]);
  assert.deepEqual(
    all.slice(3).map(({ culprit }) => culprit),
    [
      { name: "maxSize", addition: "b.properties", line: 7 },
      { name: "paths", addition: "a.yml", line: 3 },
    ],
  );
  assert.deepEqual(keeping([all[1], all[2]], all, options), {
    with: ["b.properties"],
    import: ["com.example.Web"],
    omitted: ["max-size", "maxSize", "paths[0]", "paths[1]"],
  });
});

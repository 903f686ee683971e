import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { body, createApplication, jsonNumber, objectOf, Problem } from "../../reference-impl";
import { serving } from "../support/serving";

/** Gives a function from a body to the argument that the handler got, or else to the status. */
async function reader(argument, options = {}) {
  let got: unknown;
  const handle = ({ args }) => {
    got = args.value;
    return body("read");
  };
  const routes = [{ paths: ["/"], arguments: [{ name: "value", from: "body", optional: true, ...argument }], handle }];
  const { fetch } = await serving({ jsonConverter: true, routes, ...options });
  return async (content, type = "application/json") => {
    const response = await fetch("/", { method: "POST", headers: { "content-type": type }, body: content });
    await response.text();
    return response.ok ? got : `status ${response.status}`;
  };
}

async function written(value, options = {}) {
  const routes = [{ paths: ["/"], handle: () => body(value) }];
  const response = await (await serving({ jsonConverter: true, routes, ...options })).fetch("/");
  return response.ok ? response.text() : `status ${response.status}`;
}

const REFUSED = "status 400";

test("a whole number is a bigint only where a number would not be exact", async () => {
  const read = await reader({ type: "map" });
  assert.deepEqual(await read('{"a":[9007199254740991,9007199254740992,-9007199254740993,1.5,1e20]}'), {
    a: [9007199254740991, 9007199254740992n, -9007199254740993n, 1.5, 1e20],
  });
  assert.deepEqual(await read(`{"a":-${"9".repeat(1000)}}`), { a: 1n - 10n ** 1000n });
  assert.equal(await read(`{"a":${"9".repeat(1001)}}`), REFUSED);
});

test("any JSON without large numbers is read as JSON.parse reads it, whatever follows", async () => {
  const read = await reader({ type: "map" });
  const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "{", "}", "[", "]", "é", "\uFFFD") });
  const values = fc.anything({ key: tricky, values: [tricky, fc.integer(), fc.boolean(), fc.constant(null)] });
  await fc.assert(
    fc.asyncProperty(values, tricky, async (value, rest) => {
      const json = JSON.stringify({ value });
      assert.deepEqual(await read(json + rest), JSON.parse(json));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("no name of a member is special, in reading or in writing", async () => {
  const json = '{"__proto__":{"admin":true},"toJSON":"x","constructor":1,"isLosslessNumber":true}';
  const map = await (await reader({ type: "map" }))(json);
  assert.deepEqual(map, JSON.parse(json));
  assert.equal(await written(map), json);
  const account = await reader({ type: { name: "account", fields: { admin: "boolean", notes: "map" } } });
  assert.deepEqual(await account('{"__proto__":{"admin":true},"notes":{"__proto__":1}}'), {
    notes: JSON.parse('{"__proto__":"1"}'),
  });
});

test("depth is refused before it can exhaust the stack, and brackets in a text are none", async () => {
  const read = await reader({ type: "map" });
  assert.equal(await read(`{"a":${"[".repeat(500_000)}${"]".repeat(500_000)}}`), REFUSED);
  assert.deepEqual(await read(`{"a":"\\"${"[".repeat(2000)}"}`), { a: `"${"[".repeat(2000)}` });
});

test("bad bytes count only inside the value, and only in UTF-8", async () => {
  const read = await reader({ type: "list" });
  const bytes = (text) => Buffer.from(text, "latin1");
  assert.deepEqual(await read(bytes('["\xef\xbf\xbd"] \xe9')), ["\uFFFD"]);
  assert.equal(await read(bytes('["\xf0\x9f\x98"]')), REFUSED);
  assert.deepEqual(await read(bytes('["\xe9"]'), "application/json;charset=ISO-8859-1"), ["é"]);
  assert.deepEqual(await read('["é"]', "application/json;charset=US-ASCII"), ["é"]);
});

// The answers are Spring 6.2's.
for (const [argument, answers] of [
  [{ type: "integer" }, { "42 x": 42, "42}": REFUSED, '"7"x': 7, '"null"': undefined }],
  [{ type: "boolean" }, { "true}": true, truex: REFUSED, 2: true, 0: false, "1.0": REFUSED }],
  [{ type: "decimal" }, { "19.90": "19.90", '"1 0"': REFUSED }],
  [
    { type: "enum", constants: ["SMALL", "LARGE"] },
    { '" LARGE "': "LARGE", 1: "LARGE", '"0"': "SMALL", 2: REFUSED, '"01"': REFUSED, '""': REFUSED },
  ],
])
  test(`a JSON value alone is read as ${argument.type}`, async () => {
    const read = await reader(argument);
    for (const [json, answer] of Object.entries(answers)) assert.equal(await read(json), answer, json);
  });

test("a day is read in any year, and only if it and its time exist", async () => {
  const read = await reader({ type: "date" });
  const days = { "[24,3,1]": "0024-03-01", '"+12024-03-01"': "+12024-03-01", "-800000": "-0221-09-04" };
  for (const [json, iso] of Object.entries(days)) assert.equal((await read(json)).iso, iso);
  for (const json of ["[2024,2,30]", "[2024,3]", '["2024",3,1]', '"2024-03-01T24:00:00Z"', "1.5", "1709287200000"])
    assert.equal(await read(json), REFUSED, json);
  for (const json of ['" "', "[]"]) assert.equal(await read(json), undefined, json);
});

test("a moment keeps its nanoseconds on the way to UTC, and needs an offset", async () => {
  const read = await reader({ type: "dateTime" });
  const moments = {
    '"2024-03-01T00:30:00.123456789+02:00"': "2024-02-29T22:30:00.123456789Z",
    '"2024-03-01T10:00:00+0200"': "2024-03-01T08:00:00Z",
    "1709287200.50": "2024-03-01T10:00:00.5Z",
    1709287200000: "+56135-02-26T16:00:00Z",
  };
  for (const [json, iso] of Object.entries(moments)) assert.equal((await read(json)).iso, iso);
  assert.equal(await read('"2024-03-01T10:00:00"'), REFUSED);
  assert.equal(await read('""'), undefined);
});

test("from Spring 7, a type with setters may still leave out a field that can't be empty", async () => {
  const type = { name: "stock", fields: { count: "integer" }, jsonDefaults: { count: 0 } };
  const read = await reader({ type }, { profile: "spring-7.0" });
  assert.deepEqual(await read("{}"), { count: 0 });
  assert.equal(await read('{"count":""}'), REFUSED);
});

test("what JSON.stringify writes is written the same, and a bigint or a Map at any depth too", async () => {
  const usual = { at: new Date(0), gone: undefined, items: [undefined, Number.NaN], own: { toJSON: (key) => key } };
  assert.equal(await written(usual), JSON.stringify(usual));
  assert.equal(await written([{ ids: new Map([["a", 2n ** 63n]]) }]), '[{"ids":{"a":9223372036854775808}}]');
  assert.equal(await written(() => {}), "status 500");
});

test("a naming strategy renames what has a type or a class, and no other", async () => {
  class Parcel {
    trackingID = jsonNumber("1.50");
  }
  const type = { name: "order", fields: { dueDate: "text", shipTo: { name: "address", fields: { zipCode: "text" } } } };
  const order = objectOf(type, { shipTo: {}, firstParcel: new Parcel(), extraNotes: { giftWrap: true } });
  assert.equal(
    await written(order, { jsonNaming: "snake" }),
    '{"due_date":null,"ship_to":{"zip_code":null},"first_parcel":{"tracking_id":1.50},"extra_notes":{"giftWrap":true}}',
  );
  assert.match(await written(Object.assign(new Problem(409), { orderId: 7 }), { jsonNaming: "snake" }), /"orderId":7/);
});

test("an unknown naming strategy and digits that are no number are refused", () => {
  assert.throws(() => createApplication({ jsonNaming: "SNAKE_CASE" }), /jsonNaming must be snake or kebab/);
  assert.throws(() => jsonNumber('1,"admin":true'), /is no number/);
});

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { flatten, sift, signatureOf } from "../../runner/compare/answers/noise";
import { spotsBetween } from "../../runner/compare/answers/spots";
import { answerFrom, ownAddressHider } from "../../runner/compare/asking/answer";

const NOW = "2026-03-10T12:00:00.000Z";
const text = (body, more = {}) => ({ status: 200, headers: { "content-type": "text/html" }, body, at: NOW, ...more });
const json = (value, more = {}) =>
  text(typeof value === "string" ? value : JSON.stringify(value), {
    headers: { "content-type": "application/json" },
    ...more,
  });
const headed = (headers) => text("", { headers });

/** `again` is OLD's second answer. */
function changes(old, newer, again = old, method = "GET") {
  const varying = new Set(flatten(spotsBetween(old, again, method)).map(({ key }) => key));
  return sift(old, newer, method, (key) => varying.has(key)).changes.map((change) => signatureOf(change).trim());
}
const each = (cases) => {
  for (const [title, expected, ...answers] of cases) test(title, () => assert.deepEqual(changes(...answers), expected));
};
const [UUID, OTHER_UUID] = ["7b0c1f0e-52a4-4d5b-9c53-0d6f3a8e21c4", "1c9e6a52-0b7d-4e31-a8f4-5d2c7b90e613"];
const LATER = { at: "2026-05-20T08:30:00.000Z" };

// biome-ignore format: a case takes one line
describe("meaning", () => each([
  ["members in another order, and other spellings of a value", [], json('{"a":1.0,"b":"é"}'), json('{ "b": "\\u00e9", "a": 1 }')],
  ["a number that a double can't hold", ["member changed id"], json('{"id":9007199254740993}'), json('{"id":9007199254740992}')],
  ["two spellings of such a number", [], json("[9007199254740993.0]"), json("[9007199254740993]")],
  ["a number that became a text", ["member changed id"], json({ id: 1 }), json({ id: "1" })],
  ["a null that is left out", ["member removed note"], json({ note: null }), json({})],
  ["a member named like one of every object", ["member added constructor"], json({}), json({ constructor: 1 })],
  ["a member of each item", ["member changed items[].price"], json({ items: [{ price: 1 }, { price: 2 }] }), json({ items: [{ price: 3 }, { price: 4 }] })],
  ["a list in another order", ["member changed"], json([{ id: 1 }, { id: 2 }]), json([{ id: 2 }, { id: 1 }])],
  ["an error's list and message in another order", [], json({ e: ["a", "b"], m: "a: x, b: y" }, { status: 400 }), json({ e: ["b", "a"], m: "b: y, a: x" }, { status: 400 })],
  ["JSON that is nested beyond the stack", ["text"], json(`${"[".repeat(50_000)}1${"]".repeat(50_000)}`), json(`${"[".repeat(50_000)}2${"]".repeat(50_000)}`)],
  ["a status, which stands for all else", ["status"], json({ a: 1 }), text("no", { status: 404 })],
  ["another media type, which stands for the body", ["kind"], json({ a: 1 }), text("<p>")],
  ["Allow and Vary in another order", [], headed({ allow: "GET,HEAD", vary: "Origin, Accept" }), headed({ allow: "HEAD, GET", vary: "accept,origin" })],
  ["a method more in Allow", ["header changed allow"], headed({ allow: "GET" }), headed({ allow: "GET, HEAD" })],
  ["UTF-8 declared for JSON", [], headed({ "content-type": "application/json" }), headed({ "content-type": "application/json; charset=UTF-8" })],
  ["a charset declared for text", ["header changed content-type"], headed({ "content-type": "text/plain" }), headed({ "content-type": "text/plain;charset=UTF-8" })],
  ["a Location with and without the own origin", [], headed({ location: "{origin}/a" }), headed({ location: "/a" })],
  ["the framing", [], headed({ "content-length": "0", date: "x" }), headed({ "transfer-encoding": "chunked", connection: "close" })],
  ["a length of 0 for HEAD", ["header removed content-length"], headed({ "content-length": "0" }), headed({}), undefined, "HEAD"],
  ["cookies and their attributes in another order", [], headed({ "set-cookie": "a=x; Path=/; HttpOnly\nb=x" }), headed({ "set-cookie": "b=x\na=x; httponly; path=/" })],
  ["an attribute of a cookie", ["header changed set-cookie a"], headed({ "set-cookie": "a=x" }), headed({ "set-cookie": "a=x; SameSite=Lax" })],
  ["a path of a cookie in other capitals", ["header changed set-cookie a"], headed({ "set-cookie": "a=x; Path=/Shop" }), headed({ "set-cookie": "a=x; Path=/shop" })],
  ["the first events of two streams", ["text"], text("data:one\n\n", { cut: true }), text("data: one\n\ndata: two\n\n", { cut: true })],
  ["two streams that were cut at other places", [], text("data:one\n\nda", { cut: true }), text("data:one\n\ndata:two\n\n", { cut: true })],
]));

// biome-ignore format: a case takes one line
describe("what varies in OLD", () => each([
  ["is set aside, and hides nothing beside it", ["member changed total"], json({ n: 1, total: 5 }), json({ n: 7, total: 6 }), json({ n: 2, total: 5 })],
  ["must still be there", ["member removed n"], json({ n: 1 }), json({}), json({ n: 2 })],
  ["must keep its type", ["member changed n"], json({ n: 1 }), json({ n: "3" }), json({ n: 2 })],
  ["must keep its form, if it is a time", ["member changed t"], json({ t: "2026-03-10T12:00:00.100+00:00" }), json({ t: "2026-03-10T12:00:00.2Z" }), json({ t: "2026-03-10T12:00:00.300+00:00" })],
  ["may be a list's length, whose items still count", ["member removed [].a", "member added [].b"], json([{ a: 1 }]), json([{ b: 1 }, { b: 1 }, { b: 1 }]), json([{ a: 1 }, { a: 1 }])],
  ["may be the names of a map", [], json({ k1: 1 }), json({ k3: 1 }), json({ k2: 1 })],
  ["may be a word of a page", [], text("<p>Visitor 1</p>"), text("<p>Visitor 30</p>"), text("<p>Visitor 2</p>")],
  ["hides no other word of the page", ["text"], text("<p>Visitor 1 pays 5</p>"), text("<p>Visitor 3 pays 6</p>"), text("<p>Visitor 2 pays 5</p>")],
  ["may be a sentence of any length", [], text("<h1>Shop</h1><p>Try tea</p>"), text("<h1>Shop</h1><p>Try rum</p>"), text("<h1>Shop</h1><p>Buy a new kettle</p>")],
  ["hides nothing outside that sentence", ["text"], text("<h1>Shop</h1><p>Try tea</p>"), text("<h1>Store</h1><p>Try rum</p>"), text("<h1>Shop</h1><p>Buy a new kettle</p>")],
  ["hides no other cell of a table", ["text"], text("<td>1</td><td>5</td>"), text("<td>3</td><td>6</td>"), text("<td>2</td><td>5</td>")],
  ["may be a token with slashes", [], text('<i v="aB3/xY9+">'), text('<i v="Zz/9/A/1">'), text('<i v="Qw8/R7+Y">')],
  ["hides no other part of a Location", ["header changed location"], headed({ location: "/orders/1" }), headed({ location: "/order/3" }), headed({ location: "/orders/2" })],
]));

// biome-ignore format: a case takes one line
describe("what each instance makes up", () => each([
  ["random UUIDs", [], json({ m: `Order ${UUID}` }), json({ m: `Order ${OTHER_UUID}` })],
  ["but not fixed ones", ["member changed id"], json({ id: "00000000-0000-0000-0000-000000000001" }), json({ id: "00000000-0000-0000-0000-000000000002" })],
  ["times of starting", [], json({ t: "2026-03-09T07:00:00Z" }), json({ t: "2026-03-10T11:58:03.5Z" })],
  ["but not old times", ["member changed t"], json({ t: "2025-03-01T09:30:00Z" }), json({ t: "2025-03-01T10:30:00Z" })],
  ["the time in a recording and now, on Boot's error page", [], text("<p>Tue Mar 10 13:00:00 CET 2026</p>"), text("<p>Wed May 20 10:30:00 CEST 2026</p>", LATER)],
  ["seconds since 1970", [], json({ t: Date.parse(NOW) / 1000 }), json({ t: Date.parse(LATER.at) / 1000 }, LATER)],
  ["an expiry that follows the clock", [], json({ t: "2026-04-09T12:00:00Z" }), json({ t: "2026-06-19T08:30:01Z" }, LATER)],
  ["today's date", [], json({ d: "2026-03-10" }), json({ d: "2026-05-20" }, LATER)],
  ["but not a date that is off by one", ["member changed d"], json({ d: "2026-03-10" }), json({ d: "2026-03-11" })],
  ["the names of Java's objects", [], json({ m: "bad Order@1b6d3586" }), json({ m: "bad Order@4554617c" })],
]));

test("two JSON values differ just if they are not equal", () => {
  const value = fc.jsonValue({ maxDepth: 3 }).map((one) => JSON.parse(JSON.stringify(one)));
  const pairs = fc.oneof(
    fc.tuple(value, value),
    value.map((one) => [one, one]),
  );
  fc.assert(
    fc.property(pairs, ([one, other]) => {
      const found = changes(json(JSON.stringify(one)), json(JSON.stringify(other, null, 1)));
      if (found.length === 0) assert.deepEqual(one, other);
      else assert.notDeepEqual(one, other);
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe("what is kept of a response", () => {
  const kept = (url, body, headers = []) =>
    answerFrom({ status: 200, headers, bytes: Buffer.from(body) }, NOW, ownAddressHider(new URL(url)));

  test("has a placeholder for the own address, and for nothing like it", () => {
    assert.equal(
      kept("http://localhost:8080", "http://127.0.0.1:8080/a localhost:8080 localhost:80801").body,
      "{origin}/a {host} localhost:80801",
    );
    assert.equal(
      kept("http://shop", "shop http://shop/a http://shop.example http://shop:81").body,
      "shop {origin}/a http://shop.example http://shop:81",
    );
  });

  test("is inflated, unless that would pass the limit on a body", () => {
    const zipped = (size) => kept("http://shop", gzipSync("a".repeat(size)), [["content-encoding", "gzip"]]).body;
    assert.equal(zipped(3), "aaa");
    assert.match(zipped(2_000_000), /^\(\d+ bytes, SHA-256/);
  });

  test("tells bodies apart that are no text", () => {
    for (const type of ["image/png", "text/plain"]) {
      const [one, other] = [0xfe, 0xff].map((byte) => kept("http://shop", [0x41, byte], [["content-type", type]]));
      assert.deepEqual(changes(one, other), ["text"]);
    }
  });
});

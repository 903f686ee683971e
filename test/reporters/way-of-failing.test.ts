import assert from "node:assert/strict";
import { it } from "node:test";
import { wayOfFailing } from "../../reporters";

const STEP = 'the header Expires is "Thu, 01 Jan 2026 00:00:00 GMT"';
const wayOf = (actual, { status = 200, step = STEP, message = "The body differs." } = {}) =>
  wayOfFailing(
    { steps: [{ keyword: "Then", text: step }] },
    { problem: { message, step, stepIndex: 0, actual }, exchanges: [{ response: { status } }], events: [] },
  );

it("is the same whatever the ports, times and ids", () => {
  for (const [one, other] of [
    ["http://127.0.0.1:41234/x", "http://127.0.0.1:5001/x"],
    ["connect ECONNREFUSED localhost:41234", "connect ECONNREFUSED localhost:39999"],
    ['{"timestamp":"2026-12-25T07:00:01.123+00:00"}', '{"timestamp":"2027-01-02T17:10:11.9+00:00"}'],
    ['{"timestamp":1798182001123}', '{"timestamp":1798182999000}'],
    ["Fri, 25 Dec 2026 07:00:01 GMT", "Sat, 02 Jan 2027 17:10:11 GMT"],
    ["Fri Dec 25 07:00:01 UTC 2026", "Sat Jan 02 17:10:11 CET 2027"],
    ["none came within 10 s", "none came within 2.5 s"],
    [
      "JSESSIONID=0A1B2C3D4E5F60718293A4B5C6D7E8F9; Path=/",
      "JSESSIONID=node01k2j3h4g5f6d7s8a9p0o1i2u3y0.node0; Path=/",
    ],
    ['{"requestId":"5f1c2a9e-12"}', '{"requestId":"12345678-3"}'],
    ["Error id 3f2504e0-4f89-11d3-9a0c-0305e82c3301-1", "Error id 9b2504e0-aaaa-11d3-9a0c-0305e82cffff-27"],
    ["[Ljava.lang.String;@1b6d3586 Order@4554617c", "[Ljava.lang.String;@74a1448 Order@1540e19d"],
    ['"multipart/byteranges; boundary=ZlaW84O2cMIOg_5A-X1"', '"multipart/byteranges; boundary=kw77PoF"'],
    [JSON.stringify("\r\n--hAa8SX"), JSON.stringify("\r\n--wsJ3ww")],
    ["TypeError<br> &nbsp;at send (/home/a/x.js:3:9)<br>", "TypeError<br> &nbsp;at send (/ci/x.js:14:9)<br>"],
    [
      JSON.stringify("Boom\n\tat a.B.c(B.java:7)\n"),
      JSON.stringify("Boom\n\tat a.B.c(B.java:9)\n\tat a.D.e(D.java:1)"),
    ],
    ["<Order object at 0x7f3a2c1b9d90>", "<Order object at 0x7f00aa1b0010>"],
  ])
    assert.equal(wayOf(one), wayOf(other));
});

it("differs with the step, the status and what was got, however long that is", () => {
  const long = "x ".repeat(500);
  const ways = [
    wayOf("404"),
    wayOf("500"),
    wayOf("404", { status: 500 }),
    wayOf("404", { step: "the status is 200" }),
    wayOf(`${long}a`),
    wayOf(`${long}b`),
    wayOf("Thu, 01 Jan 2026 00:00:00 GMT, twice"),
    wayOf("Fri, 25 Dec 2026 07:00:01 GMT, twice"),
  ];
  assert.equal(new Set(ways).size, ways.length);
  assert.ok(ways.every(({ length }) => length < 250));
});

it("takes a header's list in any order, but not a body's", () => {
  const message = "The header Allow is not as expected.";
  assert.equal(wayOf('"OPTIONS, HEAD, GET"', { message }), wayOf('"GET,OPTIONS,HEAD"', { message }));
  assert.notEqual(wayOf('"GET, HEAD"', { message }), wayOf('"GET, POST"', { message }));
  assert.notEqual(wayOf('"tea, milk"'), wayOf('"milk, tea"'));
});

it("leaves out a session's id, even one that is a counter", () => {
  const noting = (name, value) =>
    wayOfFailing(
      { steps: [] },
      { problem: { sequence: { actual: [value] } }, exchanges: [], events: [{ name, value }] },
    );
  assert.equal(noting("sessionId", "60"), noting("sessionId", "108"));
  assert.notEqual(noting("status", "200"), noting("status", "500"));
});

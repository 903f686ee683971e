import assert from "node:assert/strict";
import { test } from "node:test";
import { playOnWire, response } from "../support/wire";

const checked = (json, data) =>
  playOnWire(
    (socket) => socket.end(response([`Content-Length: ${json.length}`], json)),
    ["the client sends GET /", `the body has the data "${data}"`],
  );

test("a body's whole number counts by every digit, where two would round to the same", async () => {
  assert.equal(await checked('{"id":9007199254740993}', "id=9007199254740993"), "passed");
  assert.equal(await checked('{"ids":[9007199254740993]}', "ids=[9007199254740993]"), "passed");
  assert.match(await checked('{"id":9007199254740993}', "id=9007199254740992"), /not as expected/);
  assert.match(await checked('{"id":9007199254740992}', "id=9007199254740993"), /not as expected/);
});

test("beside such a number, the others still count in any spelling", async () => {
  assert.equal(await checked('{"id":9007199254740993,"price":2.50}', "price=2.5"), "passed");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { wayOfFailing } from "../../reporters";
import { prepareStep } from "../../steps/play";

const EVENTS = [
  { actor: "cart", call: "handle", request: 1 },
  { actor: "cart", call: "observe", what: "method", value: "GET", request: 1 },
  { actor: "log", call: "preHandle", request: 1 },
  { actor: "audit", call: "afterCompletion", error: "Timeout", request: 1 },
];

/** How a step fails on those events, after two requests. */
async function mismatchOf(text, table) {
  const app = { events: async () => EVENTS, exchanges: [{}, {}], expand: (value) => value };
  try {
    await prepareStep({ text, table }).play({ app: async () => app, require() {} });
  } catch (error) {
    return error.mismatch;
  }
  assert.fail("The step held.");
}

const notesOf = (...actors) => actors.map((actor) => [actor, "the method", "PUT"]);
const TABLE = "the notes are exactly:";

for (const [text, message, table] of [
  ['"orders" noted "7"', '"orders" never ran, so it made no note.'],
  ['"orders" noted nothing', '"orders" never ran, so it made no note.'],
  ['"log" noted "7"', '"log" ran, but made no note.'],
  ['"cart" noted "7"', '"cart" noted something else.'],
  ['in request 2, "cart" noted "GET"', '"cart" never ran in request 2, so it made no note.'],
  ['in request 1, "log" noted "GET"', '"log" ran in request 1, but made no note.'],
  ['in request 1, "cart" noted "7"', '"cart" noted something else in request 1.'],
  ['"orders" received the error "NotFound"', '"orders" never ran, so it received no error.'],
  ['"log" received the error "NotFound"', '"log" ran, but received no error.'],
  ['"audit" received the error "NotFound"', '"audit" received another error.'],
  [TABLE, '"orders" never ran, so it made no note.', notesOf("cart", "orders", "orders")],
  [TABLE, '"orders" and "auth" never ran, so they made no note.', notesOf("orders", "auth")],
  [TABLE, "The notes differ.", notesOf("cart", "log")],
]) {
  test(`${text} fails with: ${message}`, async () => assert.equal((await mismatchOf(text, table)).message, message));
}

test("the pin of a component that never ran has nothing of the message, so stored pins hold", async () => {
  for (const [text, got, table] of [
    ['"orders" noted "7"', "nothing"],
    ['"orders" received the error "NotFound"', "no error"],
    [TABLE, "cart method = GET", notesOf("orders")],
  ]) {
    const problem = { ...(await mismatchOf(text, table)), step: text, stepIndex: 0 };
    const pin = wayOfFailing({ steps: [{ text, table }] }, { problem, exchanges: [], events: [] });
    assert.equal(pin, `${text} | got ${got} | no request`);
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { Emitter } from "../../reference-impl";
import { serving } from "../support/serving";

test("a line break in a comment starts no field", async () => {
  const emitter = new Emitter({ events: true });
  void emitter.send(undefined, { comment: "still here\ndata:tea" });
  emitter.end();
  const { fetch } = await serving({ routes: [{ paths: ["/"], handle: () => emitter }] });
  assert.equal(await (await fetch("/")).text(), ":still here\n:data:tea\n\n");
});

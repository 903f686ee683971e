import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { bodyText } from "../../steps/http/body-text";
import { withFiller } from "../../steps/http/filler";

test("a body that is labelled gzip counts as its text only if it inflates", () => {
  const headers = [["content-encoding", "gzip"]];
  assert.equal(bodyText(gzipSync("green tea"), headers), "green tea");
  assert.doesNotMatch(bodyText(Buffer.from("green tea"), headers), /tea/);
});

test("filler is spelt out in bytes too, and a size that would exhaust memory is refused", () => {
  const request = { method: "POST", path: "/", headers: [], body: "%FF{letters:2}", bytes: Buffer.alloc(0) };
  assert.deepEqual([...withFiller(request).bytes], [255, 120, 120]);
  assert.throws(() => withFiller({ ...request, path: "/{letters:9999999999}" }), /is too long/);
});

import assert from "node:assert/strict";
import { it } from "node:test";
import { commandLine, printable } from "../../reporters";

it("spells out controls, and breaks up what a CI service would obey", () => {
  assert.equal(printable("a\rb\u009b\u202e\n  ::stop:: ##[error]"), "a\\u000db\\u009b\\u202e\n  : :stop:: ## [error]");
});

it("quotes a command so that $PORT is left for the adapter's own shell", () => {
  assert.equal(commandLine(["--command", "serve -p $PORT 'x'", "a b"]), `--command 'serve -p $PORT '\\''x'\\''' "a b"`);
});

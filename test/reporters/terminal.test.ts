import assert from "node:assert/strict";
import { it } from "node:test";
import { commandLine, ProgressLine, printable, wantsColour } from "../../reporters";

function progressOn(isTTY, environment) {
  let written = "";
  const write = (text) => {
    written += text;
  };
  const progress = new ProgressLine({ isTTY, write }, environment);
  progress.add({ verdict: "passed" }, 4);
  progress.add({ verdict: "failed" }, 4);
  progress.clear();
  return written;
}

it("shows progress on a terminal, and wipes it", () => {
  assert.match(progressOn(true, {}), /\r\[#{10}\.{10}\] 2\/4, 1 failed\r +\r$/);
});

it("shows no progress in CI or in a pipe", () => {
  assert.equal(progressOn(true, { CI: "true" }), "");
  assert.equal(progressOn(false, {}), "");
});

it("colours a terminal unless NO_COLOR is set", () => {
  assert.equal(wantsColour({ isTTY: true }, {}), true);
  assert.equal(wantsColour({ isTTY: true }, { NO_COLOR: "1", FORCE_COLOR: "1" }), false);
  assert.equal(wantsColour({ isTTY: false }, { CI: "true" }), false);
});

it("spells out controls, and breaks up what a CI service would obey", () => {
  assert.equal(printable("a\rb\u009b\u202e\n  ::stop:: ##[error]"), "a\\u000db\\u009b\\u202e\n  : :stop:: ## [error]");
});

it("quotes a command so that $PORT is left for the adapter's own shell", () => {
  assert.equal(commandLine(["--command", "serve -p $PORT 'x'", "a b"]), `--command 'serve -p $PORT '\\''x'\\''' "a b"`);
});

import assert from "node:assert/strict";
import { it } from "node:test";
import { overProgress, ProgressLine } from "../../reporters/terminal/progress";

/** What is left of a line after each carriage return has had the next text written over it. */
const asSeen = (line) => line.split("\r").reduce((seen, text) => text + seen.slice(text.length), "");

it("a warning leaves nothing of the progress line, which goes on below it", () => {
  const written = [];
  const screen = { isTTY: true, write: (text) => written.push(text) };
  const progress = new ProgressLine(screen, {});
  progress.add({ verdict: "failed" }, 100_000);
  screen.write(`${overProgress(["late", "why"], screen, {})}\n`);
  progress.add({ verdict: "passed" }, 100_000);
  assert.deepEqual(
    written
      .join("")
      .split("\n")
      .map((line) => asSeen(line).trimEnd()),
    ["late", "why", "[....................] 2/100000, 1 failed"],
  );
});

it("in a pipe or in CI, a warning is only its lines", () => {
  assert.equal(overProgress(["late", "why"], {}, {}), "late\nwhy");
  assert.equal(overProgress(["late", "why"], { isTTY: true }, { CI: "true" }), "late\nwhy");
});

it("a count of probes is redrawn now and then, at its end, and over a longer note", (t) => {
  let now = 0;
  t.mock.method(performance, "now", () => now);
  const written = [];
  const progress = new ProgressLine({ isTTY: true, write: (text) => written.push(text) }, {});
  for (; now < 1000; now++) progress.advance(now, 1000, "probes that are safe");
  progress.advance(1000, 1000, "probes");
  assert.equal(written.length, 11);
  assert.equal(asSeen(written.join("")).trimEnd(), "[####################] 1000/1000 probes");
});

import assert from "node:assert/strict";
import { it } from "node:test";
import { formatBaseline, parseBaseline } from "../../runner/gate/baseline-format";
import { isGeneratedHeading } from "../../runner/gate/headings";
import { updateBaseline } from "../../runner/gate/update";
import { passed, wrongStatus } from "../support/results";

const HEADER = ["format: 2", "kit: 0.3.0", "profile: spring-6.2"];
const cause = (status) => `# Cause: The status is ${status} where another is expected`;

/** The lines below the header after an update, less the titles. `statuses` has what and so on got. */
function updated(lines, ...statuses) {
  const scenarios = statuses.map((status, index) =>
    status === 200 ? passed(`A-1.${index + 1}`) : wrongStatus(`A-1.${index + 1}`, status),
  );
  const allIds = scenarios.map(({ id }) => id);
  const { baseline } = updateBaseline(
    parseBaseline([...HEADER, ...lines].join("\n"), "known.txt"),
    { scenarios, capabilities: [], strict: false, ofTheKit: new Set() },
    { profile: "spring-6.2", setup: "bare", allIds, catalogueIds: new Set(allIds) },
  );
  return formatBaseline(baseline).replaceAll("  # A title", "").trimEnd().split("\n").slice(HEADER.length);
}

it("writes new entries under their causes, the largest first", () => {
  assert.deepEqual(updated([], 500, 404, 404), ["", cause(404), "A-1.2", "A-1.3", "", cause(500), "A-1.1"]);
});

it("adds to the group of a cause while its comment is there, and never to a user's group", () => {
  const own = ["", `${cause(500)}: ticket 7`, "A-1.3"];
  assert.deepEqual(updated(["", cause(404), "A-1.2", ...own], 404, 404, 500, 500), [
    ...["", cause(404), "A-1.1", "A-1.2"],
    ...own,
    ...["", cause(500), "A-1.4"],
  ]);
});

it("takes out a generated comment that has no entry left, and keeps every comment of the user's", () => {
  const before = [
    ...["", cause(404), "A-1.1"],
    ...["", "# Ticket 7", cause(500), "A-1.2"],
    ...["", "# New entries land here. Move them under comments of your own.", "A-1.3"],
    ...["", cause(409)],
    ...["", "# Ours", "A-1.4"],
  ];
  assert.deepEqual(updated(before, 200, 200, 200, 409), ["", "# Ticket 7", "", "# Ours", "A-1.4"]);
});

it("puts no entry under the user's comment that follows an emptied cause", () => {
  const own = ["", "# Ours", "A-1.1"];
  assert.deepEqual(updated(["", cause(404), ...own], 404, 404), ["", cause(404), "A-1.2", ...own]);
});

it("tells a generated heading from a user's", () => {
  assert.ok(isGeneratedHeading(cause(404)));
  for (const own of ["# Cause: our router is lazy", `${cause(404)}, by design`, "# The body differs", ""])
    assert.ok(!isGeneratedHeading(own), own);
});

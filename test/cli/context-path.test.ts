import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { assertExit, assertNoVerdict, Project } from "../support/project";
import { onOwnPorts } from "../support/root-adapter";

const ABOUT_IT = ["VIEW-8.1[in-application]", "URL-1.2", "WRAP-4.3", "FLASH-1.1", "PATH-10.3[other-application]"];
/** The last two show a path that would have the context path in it, and are about something else. */
const OTHERS = ["VIEW-8.1[absolute]", "PATH-10.3[above-the-root]", "WRAP-6.1", "URL-1.6"];
const SELECTION = [...ABOUT_IT, ...OTHERS].flatMap((id) => ["--only", id]);
const verdicts = (ids, verdict) => Object.fromEntries(ids.map((id) => [id, verdict]));

describe("an adapter whose applications have ports of their own", { concurrency: 2 }, () => {
  it("is not judged on the context path if it says that it has none", async () => {
    const project = new Project();
    const outcome = await project.run(await onOwnPorts({ underContextPath: false }), SELECTION);
    assertExit(outcome, 0);
    assert.deepEqual(project.verdicts(), { ...verdicts(ABOUT_IT, "unsupported"), ...verdicts(OTHERS, "passed") });
    const lacking = project.results().scenarios.flatMap(({ problem }) => problem?.missingCapabilities ?? []);
    assert.deepEqual([...new Set(lacking)], ["underContextPath"]);
    assert.doesNotMatch(outcome.stderr, /warning/);
  });

  it("is judged on all if they have a prefix, with nothing to declare", async () => {
    const project = new Project();
    const outcome = await project.run(await onOwnPorts({}, "/shop"), SELECTION);
    assert.deepEqual(project.verdicts(), verdicts([...ABOUT_IT, ...OTHERS], "passed"));
    assert.doesNotMatch(outcome.stderr, /warning/);
  });

  it("keeps its verdicts if it has no prefix and says nothing, as one for an earlier kit, and is warned", async () => {
    const project = new Project();
    const outcome = await project.run(await onOwnPorts(), SELECTION);
    assertExit(outcome, 1);
    assert.deepEqual(project.verdicts(), {
      ...verdicts([...ABOUT_IT, ...OTHERS], "passed"),
      // With no context path to climb out of, this target lies above the server's root, which gives 400.
      "PATH-10.3[other-application]": "failed",
    });
    assert.match(outcome.stderr, /^warning: .*may pass and show nothing\. Say "underContextPath": false/m);
  });

  for (const [says, prefix, complaint] of [
    [
      { underContextPath: false },
      "/shop",
      /says "underContextPath": false, but gave the baseUrl "http:.*\/shop", which/,
    ],
    [{ underContextPath: true }, "", /claims underContextPath, but gave the baseUrl "http:.*", which has no path/],
    [{ capabilities: ["handlers", "underContextPath"] }, "", /claims underContextPath/],
  ]) {
    it(`gets no verdict if ${JSON.stringify(says)} is not true of it`, async () => {
      assertNoVerdict(await new Project().run(await onOwnPorts(says, prefix), SELECTION), complaint);
    });
  }

  it("is told by next to serve under a context path, and not to declare one", async () => {
    const adapter = await onOwnPorts({ underContextPath: false });
    const outcome = await new Project().tck(["next", ...adapter, "--stage", "views"]);
    assertExit(outcome, 1);
    assert.match(outcome.stdout, /^Serve under a context path next$.*^VIEW-8\.1\[in-application\]/ms);
  });
});

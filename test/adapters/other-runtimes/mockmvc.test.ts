// Each reason in the baseline of spring-mockmvc is shown by a plain @SpringBootTest. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { reasonsOf } from "../reasons/support";
import { compiled } from "./probing";

test("MockMvc shows every reason of its baseline, and no other", async (suite) => {
  const { command, args } = await compiled("PlainMockMvc.java", "mockmvc", "PlainMockMvc", "boot");
  const output = execFileSync(command, ["-Dlogging.level.root=off", ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });
  const shown = output
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  for (const [reason, expected, found] of shown) await suite.test(reason, () => assert.equal(found, expected));
  assert.deepEqual(reasonsOf("spring-mockmvc").sort(), shown.map(([reason]) => reason).sort());
});

// Each reason in the baseline of spring-lambda is shown on an ordinary Boot application. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { asFunction, onTomcat } from "./asking";
import { ON_LAMBDA } from "./differences";

const sides = [];

before(async () => {
  for (const start of [onTomcat, asFunction]) sides.push(await start());
});

after(() => {
  for (const side of sides) side.stop();
});

async function lastAnswer(side, questions) {
  let answer: unknown;
  for (const question of [questions].flat()) answer = await side.answer(question);
  return answer;
}

for (const [reason, probes] of Object.entries(ON_LAMBDA)) {
  test(reason, async () => {
    for (const [questions, read, ...expected] of probes) {
      const answers = await Promise.all(sides.map((side) => lastAnswer(side, questions)));
      assert.deepEqual(answers.map(read), expected);
    }
    assert.ok(probes.some(([, , onOne, onOther]) => JSON.stringify(onOne) !== JSON.stringify(onOther)));
  });
}

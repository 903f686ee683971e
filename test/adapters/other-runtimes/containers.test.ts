// Each reason in the baselines of Jetty and Undertow is a difference that a plain servlet shows too. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { DEFAULT_ADAPTER_OPTIONS, startAdapter } from "../../../runner/adapters/connect";
import { ON_JETTY } from "./jetty-differences";
import { ask, compiled, testThatAllAreShown } from "./probing";
import { ON_UNDERTOW } from "./undertow-differences";

const adapters = {};

before(async () => {
  for (const container of ["tomcat", "jetty", "undertow"]) {
    const launch = await compiled("PlainServlets.java", container, "dispatchtck.spring.PlainServlets");
    adapters[container] = await startAdapter(launch, DEFAULT_ADAPTER_OPTIONS);
  }
});

after(async () => {
  for (const adapter of Object.values(adapters)) await adapter.stop();
});

async function answerOf(container, question, read) {
  const { allowTrace = true, mapping } = question;
  const definition = JSON.stringify({ settings: { allowTrace, dispatcherPath: mapping } });
  const created = await fetch(`${adapters[container].url}/_tck/apps`, { method: "POST", body: definition });
  return ask((await created.json()).baseUrl, question, read);
}

for (const [container, differences] of Object.entries({ jetty: ON_JETTY, undertow: ON_UNDERTOW })) {
  testThatAllAreShown(`spring-${container}`, Object.keys(differences));
  for (const [reason, [question, read, onTomcat, onOther]] of Object.entries(differences)) {
    test(reason, async () => {
      const answers = [await answerOf("tomcat", question, read), await answerOf(container, question, read)];
      assert.deepEqual(answers, [onTomcat, onOther]);
    });
  }
}

// An optional library reaches only the applications that ask for it. It needs a JDK and Maven.
import assert from "node:assert/strict";
import { delimiter } from "node:path";
import { after, before, describe, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { AdapterClient } from "../../../protocol";
import { DEFAULT_ADAPTER_OPTIONS, type RunningAdapter, startAdapter } from "../../../runner/adapters/connect";
import { springLaunch } from "../../../runner/adapters/spring";
import { compiled, scratch } from "./probing";

before(() => compiled("LibraryProbe.java", "tomcat"));

const asking = (...names) => ({ handlers: names.map((name) => ({ name, paths: [`/${name}`] })) });

for (const setup of ["bare", "boot"]) {
  describe(setup, () => {
    let adapter: RunningAdapter;
    let client: AdapterClient;
    before(async () => {
      const { command, args, env } = await springLaunch({ setup });
      const classPath = args.indexOf("-cp") + 1;
      args[classPath] = scratch + delimiter + args[classPath];
      adapter = await startAdapter({ command, args, env }, { ...DEFAULT_ADAPTER_OPTIONS, setup });
      client = new AdapterClient(adapter.url, 30_000);
    });
    after(() => Promise.all([client.close(), adapter.stop()]));

    async function findingsOf(definition) {
      const { id, baseUrl } = await client.createApp(definition);
      const findings = await (await fetch(`${baseUrl}/libraries`, { headers: { "X-User": "ada" } })).json();
      await client.deleteApp(id);
      return findings;
    }

    test("an application has the libraries that it asks for, and the next one has none", async () => {
      assert.deepEqual((await findingsOf(asking("xml"))).libraries, ["xml"]);
      assert.deepEqual((await findingsOf(asking("xml", "reactor"))).libraries, ["reactor", "xml"]);
      assert.deepEqual((await findingsOf({})).libraries, []);
    });

    if (setup === "boot") {
      test("only an application with a security chain has Security's classes and beans", async () => {
        const secured = await findingsOf({ securityChains: [{ name: "chain" }] });
        assert.deepEqual(secured.libraries, ["security"]);
        assert.ok(secured.securityBeans.includes("springSecurityFilterChain"));
        for (const definition of [{}, asking("xml")]) {
          const { libraries, securityBeans } = await findingsOf(definition);
          assert.deepEqual([libraries.includes("security"), securityBeans], [false, []]);
        }
      });
    }

    test("applications that ask for the same share a JVM", async () => {
      const [one, other] = await Promise.all([findingsOf(asking("xml")), findingsOf(asking("orders", "xml"))]);
      assert.equal(one.pid, other.pid);
    });

    test("the trace and the deletion reach an application in the other JVM", async () => {
      const { id, baseUrl } = await client.createApp(asking("xml"));
      await fetch(`${baseUrl}/xml`);
      assert.deepEqual(
        (await client.trace(id, 2000)).events.map(({ actor }) => actor),
        ["xml"],
      );
      await client.deleteApp(id);
      await assert.rejects(client.trace(id, 0), /status 404/);
    });

    test("a library that the build lacks is a fault of the adapter", () =>
      assert.rejects(client.createApp(asking("unbuilt")), /\[unbuilt\].*still lacks their classes/));

    test("the other JVM ends when the adapter is killed", { timeout: 60_000 }, async () => {
      const { baseUrl } = await client.createApp(asking("xml"));
      process.kill((await findingsOf({})).pid, "SIGKILL");
      while (await fetch(baseUrl).catch(() => false)) await pause(50);
    });
  });
}

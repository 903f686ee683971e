import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import type { Profile, SetupName } from "../../protocol";
import { Scenario } from "../../steps/scenario";
import { DirectClient } from "./direct-client";
import type { ScenarioTest } from "./scenario-tests";

/** Long enough that a busy machine is not taken for a dispatcher that hangs. */
const TIMEOUT_MS = 2000;

/** Node 20 visits every storage that was ever used at each promise, so those of earlier loads have to be switched off. */
const storages = new Set<AsyncLocalStorage<unknown>>();
AsyncLocalStorage.prototype.run = new Proxy(AsyncLocalStorage.prototype.run, {
  apply(run, storage, values) {
    storages.add(storage);
    return Reflect.apply(run, storage, values);
  },
});

interface Served {
  server: Server;
  client: DirectClient;
  capabilities: string[];
}

/** The adapter of the instrumented reference in Stryker's sandbox, in this process. */
export class MutatedReference {
  private readonly served = new Map<`${Profile} ${SetupName}`, Served>();
  private readonly adapters: typeof import("../../adapters/reference/adapter");
  private readonly protocol: typeof import("../../protocol") = require(resolve("dist", "protocol"));

  /** Loads the reference anew, since a mutant of a constant has its effect only then. */
  constructor() {
    const folders = [resolve("dist", "reference-impl"), resolve("dist", "adapters")];
    for (const file of Object.keys(require.cache))
      if (folders.some((folder) => file.startsWith(folder))) delete require.cache[file];
    // A result that outlived its mutant would hide the next one, or fail a scenario on its behalf.
    require(resolve("dist", "reference-impl", "http", "remembering")).remembering = (compute: unknown) => compute;
    this.adapters = require(resolve(join("dist", "adapters", "reference", "adapter")));
  }

  /** Gives the reason if the scenario fails. */
  async play({ profile, setup, steps }: ScenarioTest): Promise<string | undefined> {
    const served = this.served.get(`${profile} ${setup}`) ?? (await this.serve(profile, setup).catch(String));
    if (typeof served === "string") return served;
    const { client, capabilities } = served;
    const scenario = new Scenario(client, { adapterUrl: "", capabilities, timeoutMs: TIMEOUT_MS });
    try {
      for (const { play } of steps) await play(scenario);
      return undefined;
    } catch (error) {
      return String(error);
    } finally {
      await scenario.finish();
    }
  }

  async close(): Promise<void> {
    for (const { server, client } of this.served.values()) {
      await client.close();
      server.close().closeAllConnections();
    }
    for (const storage of storages) storage.disable();
    storages.clear();
  }

  private async serve(profile: Profile, setup: SetupName): Promise<Served> {
    const adapter = this.adapters.referenceAdapter(profile, setup);
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = new DirectClient(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      adapter,
      this.protocol,
    );
    server.on("request", client.serve);
    const served = { server, client, capabilities: adapter.capabilities };
    this.served.set(`${profile} ${setup}`, served);
    return served;
  }
}

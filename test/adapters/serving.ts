import { once } from "node:events";
import { after } from "node:test";
import { toAdapter } from "../../adapters/node";
import { createAdapterServer } from "../../protocol";

const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** The URL of an adapter that runs in this process. */
export async function serveInProcess(adapter) {
  const server = createAdapterServer(adapter).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** The same for a framework on the Node helper. */
export const serveOnHelper = (framework) =>
  serveInProcess(toAdapter({ name: "mine", version: "1", actions: {}, observations: {}, ...framework }));

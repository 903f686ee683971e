// The reference, with each application on a port of its own.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { referenceAdapter } from "../../adapters/reference/adapter";
import { Recorder } from "../../protocol";

const { capabilities, createApp } = referenceAdapter("spring-6.2");

async function listening(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

/** The flags that attach to it. `says` is added to its info, and `prefix` is each application's context path. */
export async function onOwnPorts(says = {}, prefix = "") {
  const apps = [];
  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, "http://adapter");
    const [call, id] = pathname.split("/").slice(2);
    if (call === "info") {
      const declared = capabilities.filter((name) => name !== "underContextPath");
      return [200, { protocol: 1, name: "own", version: "1", profile: "spring-6.2", capabilities: declared, ...says }];
    }
    if (request.method === "POST") {
      const recorder = new Recorder();
      const app = await createApp(await json(request), recorder, prefix);
      const { server, url } = await listening((...exchange) => recorder.track(() => app.handle(...exchange)));
      return [201, { id: `${apps.push({ server, recorder }) - 1}`, baseUrl: url + prefix }];
    }
    if (request.method === "GET") return [200, await apps[id].recorder.trace(Number(searchParams.get("wait")))];
    apps[id].server.close().closeAllConnections();
    return [204];
  }
  const { url } = await listening(async (request, response) => {
    const [status, body] = await answer(request);
    response.writeHead(status, { connection: "close" }).end(JSON.stringify(body));
  });
  return ["--adapter", url];
}

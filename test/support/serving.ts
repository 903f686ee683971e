import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { after } from "node:test";
import { createContainer, createDispatcher } from "../../reference-impl";

const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** The reference on a port of its own. `errors` has what reached the container. */
export async function serving(registry, containerOptions = {}, settings = {}) {
  const errors = [];
  const container = createContainer({
    servlets: { "/": createDispatcher(registry, settings) },
    onError: (error) => errors.push(String(error.cause ?? error)),
    ...containerOptions,
  });
  const server = createServer(container).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  const { port } = server.address();

  /** Sends these bytes, whatever they are, and gives the start of the answer without waiting for its end. */
  async function raw(requestLine, headers = [], content = "") {
    const socket = connect(port, "127.0.0.1").setEncoding("utf8");
    socket.write([`${requestLine} HTTP/1.1`, "Host: localhost", ...headers, "", content].join("\r\n"));
    const [answer] = await once(socket, "data");
    socket.destroy();
    const [head, ...rest] = answer.split("\r\n\r\n");
    return { status: Number(head.split(" ")[1]), head, body: rest.join("\r\n\r\n") };
  }
  return { errors, raw, fetch: (path, init = {}) => fetch(`http://127.0.0.1:${port}${path}`, init) };
}

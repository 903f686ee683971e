import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { after } from "node:test";
import { createApplication } from "../../reference-impl";

const servers = [];
after(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** The reference on a port of its own. `errors` has what reached the container. */
export async function serving(options) {
  const errors = [];
  const onError = (error) => errors.push(String(error.cause ?? error));
  return { errors, ...(await listening(createApplication({ onError, ...options }))) };
}

/** Any request listener on a port of its own, with two clients for it. */
export async function listening(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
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
  return { port, raw, fetch: (path, init = {}) => fetch(`http://127.0.0.1:${port}${path}`, init) };
}

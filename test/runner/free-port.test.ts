import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { it } from "node:test";
import { freePort } from "../../runner/adapters/free-port";

it("finds a port that the system would not hand out, and refuses it once it is taken", async (context) => {
  const port = await freePort(0);
  assert.ok(port >= 1024 && port < 32_768, `${port}`);
  const server = createServer().listen(port, "127.0.0.1");
  context.after(() => server.close());
  await once(server, "listening");
  await assert.rejects(freePort(port), new RegExp(`Port ${port} can't be used: .*EADDRINUSE`));
});

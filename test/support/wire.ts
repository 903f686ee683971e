import { once } from "node:events";
import { createServer } from "node:net";
import { MismatchError } from "../../steps/failures";
import { prepareStep } from "../../steps/play";
import { Scenario } from "../../steps/scenario";

/** A response, from its header lines, with nothing put right. */
export const response = (lines, body = "", status = 200) => [`HTTP/1.1 ${status} `, ...lines, "", body].join("\r\n");

/**
 * Plays steps against a bare socket, on which `answer(socket, number)` writes for each request.
 * It gives "passed", or the message of the mismatch.
 */
export async function playOnWire(answer, steps, timeoutMs = 10_000) {
  let requests = 0;
  const server = createServer({ noDelay: true }, (socket) => {
    socket.on("data", () => answer(socket, ++requests)).on("error", () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const adapter = {
    createApp: async () => ({ outcome: "created", id: "1", baseUrl: `http://127.0.0.1:${server.address().port}` }),
    trace: async () => ({ settled: true, events: [] }),
    deleteApp: async () => {},
  };
  const scenario = new Scenario(adapter, { adapterUrl: "", capabilities: [], timeoutMs });
  try {
    for (const text of steps) await prepareStep({ text }).play(scenario);
    return "passed";
  } catch (error) {
    if (error instanceof MismatchError) return error.message;
    throw error;
  } finally {
    await scenario.finish();
    // This ends only once the kit has closed every connection.
    await once(server.close(), "close");
  }
}

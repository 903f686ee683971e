import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { parseBaseline } from "../../../runner/gate/baseline-format";
import { isGeneratedHeading } from "../../../runner/gate/headings";

export function baselineOf(adapter) {
  const file = `adapters/${adapter}/baseline.txt`;
  return parseBaseline(readFileSync(file, "utf8"), file);
}

/**
 * The comment above each group of failures in a baseline. What an adapter declines is no failure of its framework.
 * A comment that an update wrote says what was seen, and not why. The next update would add to its group unnoticed.
 */
export function reasonsOf(adapter) {
  const { groups } = baselineOf(adapter);
  return groups
    .filter(({ entries }) => entries.some(({ declined }) => !declined))
    .map(({ heading }) => {
      const generated = heading.find(isGeneratedHeading);
      assert.ok(
        !generated,
        `${adapter}: move the entries under "${generated}" to their reasons, and delete that line.`,
      );
      return heading.at(-1).replace(/^# /, "");
    });
}

/** Sends one request, such as "GET /a", to a listener. It returns once the server is done with it. */
export async function ask(listener, line, headers = {}, content = undefined) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const [method, path] = line.split(" ");
  const sent = request({ host: "127.0.0.1", port: server.address().port, method, path, headers, agent: false });
  const [response] = await once(sent.end(content), "response");
  const body = await text(response);
  await once(server.close(), "close");
  return { status: response.statusCode, headers: response.headers, body };
}

export const statusOf = async (...question) => (await ask(...question)).status;
export const bodyOf = async (...question) => (await ask(...question)).body;

export const fail = (error = new Error("on purpose")) => {
  throw error;
};

// Sends a list of requests as `compare` does, to OLD, NEW and OLD again, and throws the answers away.
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import type { ProbeRequest } from "../../reporters/comparison/model";

const AT_ONCE = 4;

const [file = "", old = "", newer = ""] = process.argv.slice(2);
const waiting = (JSON.parse(readFileSync(file, "utf8")) as ProbeRequest[]).values();
const agent = new Agent({ keepAlive: true });

const send = (origin: URL, { method, target: path, headers }: ProbeRequest): Promise<unknown> =>
  new Promise((resolve, reject) =>
    request(origin, { method, path, headers, agent }, (response) => response.resume().on("end", resolve))
      .on("error", reject)
      .end(),
  );

const turns = [old, newer, old].map((url) => new URL(url));
for (let lane = 0; lane < AT_ONCE; lane++)
  void (async () => {
    for (const one of waiting) for (const origin of turns) await send(origin, one);
  })();

import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { NoVerdictError } from "../ending/exit";

/**
 * A JVM may take many seconds to bind the port that it is given. Systems hand out only higher ones than these by
 * themselves, so no other server or connection gets it meanwhile by chance.
 */
const UNASSIGNED = [20_000, 32_768] as const;
const TRIES = 50;

async function whyNotFree(port: number): Promise<string | undefined> {
  const server = createServer().listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
  } catch (error) {
    return (error as Error).message;
  }
  await once(server.close(), "close");
  return undefined;
}

/** Checks that a port is free, or with 0 finds one that is. */
export async function freePort(wanted: number): Promise<number> {
  for (let tries = 1; ; tries++) {
    const port = wanted || randomInt(...UNASSIGNED);
    const reason = await whyNotFree(port);
    if (reason === undefined) return port;
    if (wanted) throw new NoVerdictError(`Port ${wanted} can't be used: ${reason}. Choose another.`);
    if (tries === TRIES) throw new NoVerdictError(`None of ${TRIES} ports could be used for the adapter: ${reason}.`);
  }
}

import type { BatchedCall, Reply } from "./messages";

/** With two under way, the adapter works on one while the kit reads the other. */
const MAX_UNDER_WAY = 2;

interface Waiting {
  call: BatchedCall;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

/** Gathers the calls that come at about the same time, and has `send` make one round trip of them. */
export function batching(send: (calls: BatchedCall[]) => Promise<Reply[]>): (call: BatchedCall) => Promise<Reply> {
  const waiting: Waiting[] = [];
  let underWay = 0;

  async function flush(): Promise<void> {
    if (waiting.length === 0 || underWay === MAX_UNDER_WAY) return;
    const batch = waiting.splice(0);
    underWay++;
    try {
      const replies = await send(batch.map(({ call }) => call));
      for (const [index, reply] of replies.entries()) batch[index]?.resolve(reply);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    underWay--;
    setImmediate(flush);
  }

  return (call) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ call, resolve, reject }) === 1) setImmediate(flush);
    });
}

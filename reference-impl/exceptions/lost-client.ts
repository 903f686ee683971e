import { causeChain } from "../container";
import type { Behaviour } from "../contracts";

/**
 * Goes by the words of the innermost cause. Node's codes, such as ECONNRESET, don't count: writing to a client that
 * has gone throws nothing here, so they come from a connection to another server.
 */
export const readsLikeLostClient = (error: unknown, { recognisesLostClients }: Behaviour): boolean =>
  recognisesLostClients &&
  /broken pipe|connection reset by peer/i.test(String((causeChain(error).at(-1) as Error | undefined)?.message));

import { keepSecret } from "../../../steps/secrets";
import { NoVerdictError } from "../../ending/exit";
import { type Address, addressOf, parseUrl } from "./address";
import { ExchangeError, exchange } from "./exchange";
import { headersFor } from "./live-service";

interface Fetched {
  status: number;
  headers: Record<string, string>;
  bytes: Buffer;
  cut: boolean;
}

/** Fetches a list of routes. `--header` goes only to the host of one of the `services`, on any of its ports. */
export const documentFetcher =
  (services: Address[], timeoutMs: number) =>
  async (argument: string, maxBytes: number): Promise<Fetched> => {
    const url = parseUrl(argument);
    const { url: shown, origin, login: ownLogin } = addressOf(url);
    for (const [name, value] of url.searchParams) if (/token|key|secret|pass|sig/i.test(name)) keepSecret(name, value);
    const login = ownLogin ?? services.find((service) => service.origin.origin === origin.origin)?.login;
    const isOfAService = services.some((service) => service.origin.hostname === origin.hostname);
    const own = { accept: "application/json, */*;q=0.8", ...(login && { authorization: login }) };
    const headers = isOfAService ? headersFor(own, undefined) : Object.entries(own);
    try {
      const received = await exchange({
        origin,
        method: "GET",
        path: url.pathname + url.search,
        headers,
        timeoutMs,
        maxBytes,
      });
      if (received.cutBy !== "time")
        return { ...received, headers: Object.fromEntries(received.headers), cut: received.cutBy === "size" };
    } catch (error) {
      if (!(error instanceof ExchangeError)) throw error;
      throw new NoVerdictError(`Can't reach ${shown}: ${error.message}. ${error.trouble.advice}`);
    }
    throw new NoVerdictError(
      `${shown} did not end within ${timeoutMs / 1000} s. Raise --timeout, or give it as a file.`,
    );
  };

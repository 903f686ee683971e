import { posix } from "node:path";
import type { Request } from "../container";
import type { FlashManager, Model } from "../contracts";
import { decode, resolvePath, splitTarget, withoutMatrixParameters } from "../http/paths";

interface Flash {
  attributes: Model;
  /** The redirect's target. Its query is compared as it was written, pair by pair. */
  path: string;
  pairs: string[];
  expiresAt: number;
}

const WAITING = Symbol("flash");

const waitingFor = (request: Request): Flash[] => (request.session?.get(WAITING) as Flash[] | undefined) ?? [];
const pairsOf = (query: string): string[] => query.split("&").filter(Boolean);

function isFor({ path, pairs }: Flash, { exchange: { url } }: Request): boolean {
  const sent = pairsOf(url.query);
  return (
    [path, `${path}/`].includes(decode(withoutMatrixParameters(url.path))) && pairs.every((pair) => sent.includes(pair))
  );
}

/** Keeps flash attributes in the session, for `lifetime` seconds. */
export const sessionFlashManager = ({ lifetime = 180 } = {}): FlashManager => ({
  take(request) {
    const waiting = waitingFor(request);
    if (waiting.length === 0) return undefined;
    // Flash that has expired is still delivered, if nothing has dropped it yet.
    const [match] = waiting
      .filter((flash) => isFor(flash, request))
      .sort((one, other) => other.pairs.length - one.pairs.length);
    const remaining = waiting.filter((flash) => flash !== match && flash.expiresAt >= Date.now());
    if (remaining.length < waiting.length) request.requireSession().set(WAITING, remaining);
    return match?.attributes;
  },

  save(request, attributes, location) {
    const target = splitTarget(location.replace(/^\w+:\/\/[^/]*|#.*$/g, ""));
    const path = posix.normalize(decode(resolvePath(request.path, target.path)));
    const flash = { attributes, path, pairs: pairsOf(target.query), expiresAt: Date.now() + lifetime * 1000 };
    request.requireSession().set(WAITING, [...waitingFor(request), flash]);
  },
});

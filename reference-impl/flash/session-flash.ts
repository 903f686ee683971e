import { isDeepStrictEqual } from "node:util";
import type { Request } from "../container";
import type { FlashManager, Model } from "../contracts";
import { isReachedBy, type Target, targetOf } from "./targets";

interface Flash {
  attributes: Model;
  target: Target;
  expiresAt: number;
}

const WAITING = Symbol("flash");

const waitingFor = (request: Request): Flash[] => (request.session?.get(WAITING) as Flash[] | undefined) ?? [];

/** A form that was submitted twice leaves two such, and its notice is to be shown once. */
const areTwins = (one: Flash, other: Flash): boolean =>
  isDeepStrictEqual([one.target, one.attributes], [other.target, other.attributes]);

/** Keeps flash attributes in the session, for `lifetime` seconds. */
export const sessionFlashManager = ({ lifetime = 180 } = {}): FlashManager => ({
  take(request) {
    const waiting = waitingFor(request);
    if (waiting.length === 0) return undefined;
    // Flash that has expired is still delivered, if nothing has dropped it yet.
    const [match] = waiting
      .filter(({ target }) => isReachedBy(target, request))
      .sort((one, other) => other.target.parameters.size - one.target.parameters.size);
    const remaining = waiting.filter((flash) => !(match && areTwins(flash, match)) && flash.expiresAt >= Date.now());
    if (remaining.length < waiting.length) request.requireSession().set(WAITING, remaining);
    return match?.attributes;
  },

  save(request, attributes, location) {
    const flash = { attributes, target: targetOf(location, request), expiresAt: Date.now() + lifetime * 1000 };
    request.requireSession().set(WAITING, [...waitingFor(request), flash]);
  },
});

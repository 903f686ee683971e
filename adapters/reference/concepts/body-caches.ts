import * as library from "../../../reference-impl";
import { needed, requestOf } from "../support";
import type { Translation } from "../translation";

const REQUEST_CACHE = library.attributeKey<() => Promise<Buffer>>("cache of the request's body");
const RESPONSE_CACHE = library.attributeKey<library.ResponseCache>("cache of the response's body");

/** Of two filters that cache, each finds its own again when the inner one has returned. */
async function showing<T>(
  key: library.AttributeKey<T>,
  cache: T,
  request: library.Request,
  work: () => Promise<void>,
): Promise<void> {
  const outer = key.get(request);
  key.set(request, cache);
  await work().finally(() => key.set(request, outer));
}

const cachingRequest = (limit: number): library.Filter => ({
  run: (request, _response, next) =>
    showing(REQUEST_CACHE, library.requestBodyCache(request, limit), request, () => next(request)),
});

const CACHING_RESPONSE: library.Filter = {
  run: (request, _response, next) =>
    library.withResponseCache(request, (cache) => showing(RESPONSE_CACHE, cache, request, () => next(request))),
};

export default {
  filter: (_stage, { cachesRequestBody: limit, cachesResponseBody }) => ({
    outer: [...(limit ? [cachingRequest(limit)] : []), ...(cachesResponseBody ? [CACHING_RESPONSE] : [])],
  }),
  effects: {
    passOnBody: (_action, call) => needed(RESPONSE_CACHE.get(requestOf(call)), "cache of the response").passOn(),
  },
  observations: {
    cachedRequestBody: async ({ request }) => (await REQUEST_CACHE.get(request)?.())?.toString(),
    cachedResponseBody: ({ request }) => RESPONSE_CACHE.get(request)?.body.toString(),
  },
} satisfies Translation<"bodyCaches">;

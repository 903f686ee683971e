import { phrases } from "../grammar/concept";

export default phrases({
  traits: {
    "caches {int} bytes of the request body": (cachesRequestBody) => ({ cachesRequestBody }),
    "caches the response body": () => ({ cachesResponseBody: true }),
  },
  actions: { "passes the cached body on": () => [{ do: "passOnBody" }] },
  observations: {
    "the cached request body": () => ({ what: "cachedRequestBody" }),
    "the cached response body": () => ({ what: "cachedResponseBody" }),
  },
});

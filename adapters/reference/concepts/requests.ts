import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  observations: {
    method: ({ request }) => request.method,
    path: ({ request }) => request.path,
    url: ({ request }) => request.origin + request.path,
    header: ({ request }, name) => request.headerValues(name)[0],
    async parameter({ request }, name) {
      const values = (await request.readParameters()).getAll(name);
      return values.length > 0 ? values : undefined;
    },
    requestBody: async ({ request }) => (await request.read()).toString(),
  },
  wordFor: (value) => (value instanceof library.Request ? "request" : undefined),
} satisfies Translation<"requests">;

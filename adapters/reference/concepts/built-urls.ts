import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  observations: {
    urlFromRequest: ({ request }, path) => library.buildUrl(request, path, "request"),
    urlFromContextPath: ({ request }, path) => library.buildUrl(request, path),
    urlFromServletPrefix: ({ request }, path) => library.buildUrl(request, path, "servletPrefix"),
  },
} satisfies Translation<"builtUrls">;

import { z } from "zod";
import { methods, optional, path, texts } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

const corsFields = {
  origins: optional(texts, "Allowed origins; all by default."),
  originPatterns: optional(
    texts,
    "Further allowed origins, in place of that default: `*` is any text, and the port may be `[8080,8081]` or `[*]`.",
  ),
  methods: optional(methods, "Allowed methods; by default the handler's own, or else GET, HEAD and POST."),
  headers: optional(texts, "Allowed request headers; all by default."),
  exposedHeaders: optional(texts, "Response headers that scripts may read."),
  credentials: optional(z.boolean(), "Whether credentials are allowed."),
  maxAge: optional(z.int().min(0), "Seconds for which a preflight may be cached; 1800 by default."),
};
const corsPolicy = z.strictObject(corsFields);
export type CorsPolicy = z.infer<typeof corsPolicy>;

export default {
  components: {
    cors: component(
      "Global CORS configuration for a pattern, on the mapping of handler methods. The first match counts.",
      { path, ...corsFields },
    ),
  },
  fields: {
    handlers: { cors: optional(corsPolicy, "Its own CORS configuration.") },
    controllers: {
      cors: optional(corsPolicy, "CORS configuration for all its handlers, to which a handler's own is added."),
    },
    filters: { cors: optional(corsPolicy, "It is the built-in CORS filter, with this configuration for every path.") },
  },
  patternFields: ["cors.path"],
} satisfies Concept;

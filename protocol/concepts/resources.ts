import { z } from "zod";
import { epochMilliseconds, name, optional, path } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

/** No segment is a dot or two, but for a first one that leads to the folder's parent. */
const fileName = z.string().regex(/^(\.\.\/)?(?!(.*\/)?\.\.?(\/|$))[^/\\:]+(\/[^/\\:]+)*$/);

export default {
  components: {
    resources: component(
      "A folder of static `files`, by name and content, served at the pattern `path` after all handlers. A name that starts with `../` lies beside the folder.",
      {
        name,
        path,
        files: z.record(fileName, z.string()),
        lastModified: optional(epochMilliseconds, "The time of all its files."),
        cacheSeconds: optional(z.int().min(0), "How long they may be cached; with 0, not at all."),
      },
    ),
  },
  errorKinds: { "no-resource": "A folder of static files has none for the request." },
  patternFields: ["resources.path"],
} satisfies Concept;

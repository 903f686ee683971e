import { z } from "zod";
import { epochMilliseconds, name, optional, path } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

/** No segment is a dot or two, but for a first one that leads to the folder's parent. */
const fileName = z.string().regex(/^(\.\.\/)?(?!(.*\/)?\.\.?(\/|$))[^/\\:]+(\/[^/\\:]+)*$/);
const files = z.record(fileName, z.string());

/** One of three directives, and then any of those that refine it. */
const cacheDirectives = z
  .string()
  .regex(
    /^(max-age=\d{1,9}|no-cache|no-store)(, (public|private|no-transform|(must|proxy)-revalidate|(s-maxage|stale-if-error|stale-while-revalidate)=\d{1,9}))*$/,
  );

export default {
  components: {
    resources: component(
      "A folder of static `files`, by name and content, served at the pattern `path` after all handlers. A name that starts with `../` lies beside the folder.",
      {
        name,
        path,
        files,
        lastModified: optional(epochMilliseconds, "The time of all its files."),
        cacheSeconds: optional(z.int().min(0), "How long they may be cached; with 0, not at all."),
        cacheDirectives: optional(cacheDirectives, "Their Cache-Control, in place of `cacheSeconds`."),
      },
    ),
    furtherLocations: component(
      "More `files` for the entry `folder` of `resources`. They are searched after its own, in the order of this list.",
      { name, folder: name, files },
    ),
  },
  errorKinds: { "no-resource": "A folder of static files has none for the request." },
  patternFields: ["resources.path"],
} satisfies Concept;

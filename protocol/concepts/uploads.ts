import { z } from "zod";
import { methods, name, optional } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";
import { registered } from "./registries";

export default {
  components: {
    multipartResolvers: component("Parses uploads. Its well-known name is `multipartResolver`.", {
      ...registered,
      resolveMultipart: callback("Before it parses."),
      cleanupMultipart: callback("Before it cleans up."),
      strict: optional(z.boolean(), "It takes only `multipart/form-data`."),
      lazy: optional(z.boolean(), "It parses when a part is first read."),
      methods: optional(methods, "It takes only these methods."),
      maxFileSize: optional(z.int().positive(), "The most bytes in one file."),
    }),
  },
  fields: {
    filters: {
      multipartResolver: optional(name, "Resolves multipart requests with this resolver, and cleans up after."),
      resolvesUploads: optional(z.boolean(), "The same, with no resolver of its own: the container parses."),
    },
  },
  observations: {
    multipart: "Whether the request has been resolved as multipart.",
    files: "The uploads under `name`, each as `filename (type): content`. The type is `null` if the part states none.",
  },
  errorKinds: {
    "bad-multipart": "A multipart body can't be parsed.",
    "upload-too-large": "An upload is over the limit.",
  },
} satisfies Concept;

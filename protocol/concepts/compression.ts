import { z } from "zod";
import { flag, optional } from "../definition/basics";
import type { Concept } from "../definition/concept";

export default {
  settings: {
    compression: flag("In `boot`, the container compresses responses with gzip."),
    compressionMinSize: optional(
      z.int32().min(0),
      "The fewest bytes that the container compresses, where it knows the length.",
    ),
  },
} satisfies Concept;

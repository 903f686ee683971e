import { z } from "zod";
import { flag } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  returns: [
    action("file", "Returns a file on disk as the body. It is called `name`, and holds `text` in UTF-8.", {
      name: z.string().regex(/^\w[\w.-]*$/),
      text: z.string(),
    }),
  ],
  settings: { fileConverter: flag("A returned file can be written, as in `boot`.") },
} satisfies Concept;

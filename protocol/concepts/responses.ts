import { z } from "zod";
import { name, path, statusCode } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action("status", "Sets the status.", { code: statusCode }),
    action("header", "Sets a response header.", { name, value: z.string() }),
    action("write", "Writes `text` to the response, without committing it.", { text: z.string() }),
    action("flush", "Commits the response.", {}),
    action("sendError", "Asks the container to answer with an error.", { code: statusCode }),
    action("redirect", "Redirects straight on the response, to a path in the application.", { path }),
  ],
  observations: {
    committed: "Whether the response is committed.",
  },
} satisfies Concept;

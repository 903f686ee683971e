import { z } from "zod";
import { name, path, statusCode } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action(
      "status",
      "Sets the status, in place of an earlier one. It must not commit the response: a header or another status may follow. A code from 400 on is a status like any other, and brings no error page.",
      { code: statusCode },
    ),
    action(
      "header",
      "Sets a response header, in place of all earlier values of that name. It does not commit the response.",
      { name, value: z.string() },
    ),
    action(
      "write",
      "Adds `text` to the response's body, as UTF-8, and sets no content type. It asks for no commit, and the script goes on. If the framework sends at once what is written, let it: add no buffer of your own.",
      { text: z.string() },
    ),
    action(
      "flush",
      "Commits the response: sends the status, the headers and what was written. More may be written after it.",
      {},
    ),
    action(
      "sendError",
      "Asks the framework for its own error answer with this status, in place of what was written. The script goes on, unless the framework throws.",
      { code: statusCode },
    ),
    action(
      "redirect",
      "Redirects straight on the response, with status 302, to the context path followed by `path`. The script goes on, unless the framework throws.",
      { path },
    ),
  ],
  observations: {
    committed:
      "Whether the framework holds the response to be committed, so that its status and headers can no longer change.",
  },
} satisfies Concept;

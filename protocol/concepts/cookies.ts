import { z } from "zod";
import { flag, name, optional, path } from "../definition/basics";
import { action, type Concept } from "../definition/concept";

export default {
  effects: [
    action(
      "cookie",
      "Adds a cookie to the response, beside any earlier ones, by the framework's own means, with no attribute but those given.",
      {
        name,
        value: z.string(),
        path: optional(path, "Its Path, as it is sent."),
        maxAge: optional(z.int().min(0), "Its Max-Age, in seconds."),
        secure: flag("It is Secure."),
        httpOnly: flag("It is HttpOnly."),
        sameSite: optional(z.string().regex(/^(Strict|Lax|None)$/), "Its SameSite."),
      },
    ),
  ],
} satisfies Concept;

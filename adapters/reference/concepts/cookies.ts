import type { CookieAttributes } from "../../../reference-impl";
import { responseOf } from "../support";
import type { Translation } from "../translation";

export default {
  effects: {
    cookie({ name, value, path, maxAge, secure, httpOnly, sameSite }, call) {
      const site = sameSite?.toLowerCase() as CookieAttributes["sameSite"];
      responseOf(call).addCookie(name, value, { path, maxAge, secure, httpOnly, sameSite: site });
    },
  },
} satisfies Translation<"cookies">;

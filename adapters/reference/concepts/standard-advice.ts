import type { Translation } from "../translation";

export default {
  controller: (_stage, described) => ({ standardAdvice: described?.standardAdvice }),
} satisfies Translation<"standardAdvice">;

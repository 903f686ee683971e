import { z } from "zod";
import type { Translation } from "../translation";

export const NOT_BLANK = z.string().regex(/[^\0- ]/);

export default {
  route: (_stage, { notBlank }) => (notBlank ? { returns: NOT_BLANK } : {}),
} satisfies Translation<"validation">;

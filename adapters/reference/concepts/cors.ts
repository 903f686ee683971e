import type { Translation } from "../translation";

export default {
  settings: ({ definition }) => ({ cors: definition.cors }),
  route: (_stage, { cors }) => ({ cors }),
} satisfies Translation<"cors">;

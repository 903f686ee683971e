import { requestOf, responseOf } from "../support";
import type { Translation } from "../translation";

export default {
  effects: {
    include: ({ path }, call) => requestOf(call).include(path),
    forward: ({ path }, call) => requestOf(call).forward(path, responseOf(call)),
  },
} satisfies Translation<"nesting">;

import type { ReturnAction } from "../../../protocol";
import type { Translation } from "../translation";

/** The value of a `body` or of `data`. */
export const contentOf = (returned: ReturnAction | undefined): unknown =>
  returned?.do === "body" ? returned.text : returned?.do === "data" ? returned.fields : undefined;

export default {
  settings: (stage) => ({
    converters: stage.all("converters").map(({ name: actor, converts, mediaTypes, last, read, write }) => ({
      converts,
      mediaTypes,
      last,
      read: async (_content, { request }) => contentOf(await stage.run({ actor, request }, "read", read)),
      write: async (_value, { request }) =>
        String(contentOf(await stage.run({ actor, request }, "write", write)) ?? ""),
    })),
  }),
} satisfies Translation<"converters">;

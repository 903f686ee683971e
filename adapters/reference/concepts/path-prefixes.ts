import type { Translation } from "../translation";

export default {
  settings: (stage) => ({
    pathPrefixes: stage.all("pathPrefixes").map(({ path, controllers }) => ({
      path,
      picks: ({ name }) => controllers.some((picked) => picked === name),
    })),
  }),
} satisfies Translation<"pathPrefixes">;

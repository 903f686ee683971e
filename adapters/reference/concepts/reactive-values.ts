import type { Translation } from "../translation";

export default {
  lacks: () => ["deferredResults.reactive", "emitters.reactive"],
} satisfies Translation<"reactiveValues">;

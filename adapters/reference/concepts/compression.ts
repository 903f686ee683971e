import type { Translation } from "../translation";

export default {
  lacks: (_behaviour, setup) => (setup === "boot" ? [] : ["settings.compression", "settings.compressionMinSize"]),
} satisfies Translation<"compression">;

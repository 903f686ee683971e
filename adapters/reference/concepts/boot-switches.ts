import type { Translation } from "../translation";

export default {
  lacks: (_behaviour, setup) => (setup === "boot" ? [] : ["settings.mvcAutoConfiguration", "settings.staticMappings"]),
} satisfies Translation<"bootSwitches">;

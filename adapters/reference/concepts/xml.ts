import type { Translation } from "../translation";

/** The reference has no class path. */
export default { lacks: () => ["settings.xmlLibrary"] } satisfies Translation<"xml">;

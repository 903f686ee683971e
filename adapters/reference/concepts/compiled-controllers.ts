import type { Translation } from "../translation";

/** They are Java's, which the reference does not imitate. */
export default { lacks: () => ["compiledControllers"] } satisfies Translation<"compiledControllers">;

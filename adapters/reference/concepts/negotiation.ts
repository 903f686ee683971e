import type { Translation } from "../translation";

export default {
  settings: () => ({ formats: { json: "application/json", txt: "text/plain", csv: "text/csv" } }),
} satisfies Translation<"negotiation">;

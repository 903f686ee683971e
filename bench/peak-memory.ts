import { writeFileSync } from "node:fs";
import { join } from "node:path";

// Preloaded into each Node process of a measured run, to leave its peak resident size in a folder.
const role = /adapters/.test(String(process.argv[1])) ? "adapter" : "kit";
process.on("exit", () =>
  writeFileSync(join(String(process.env.PEAK_MEMORY_FOLDER), role), `${process.resourceUsage().maxRSS / 1024}`),
);

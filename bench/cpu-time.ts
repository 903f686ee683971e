import { writeFileSync } from "node:fs";

// Preloaded into the kit's process alone, to leave its CPU seconds in a file. Other load changes them little.
process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  writeFileSync(String(process.env.CPU_TIME_FILE), `${(user + system) / 1e6}`);
});

import { Argument, Command } from "commander";
import { execute } from "../runner/commands/execute";
import { benchBoot } from "./boot";
import { benchCompare } from "./compare";
import { print } from "./figures";
import { benchKit } from "./kit";
import { benchLargeFiles } from "./large-files";
import { benchLibrary } from "./library";
import { faultsIn, soak } from "./soak";
import { benchSteadiness } from "./steadiness";

const SOAK_REQUESTS = 100_000;

async function benchSoak(): Promise<void> {
  const report = await soak(SOAK_REQUESTS);
  const { admitted, completed, suspended } = report.ledger;
  print(
    `${report.served} mixed requests: admitted = completed + suspended`,
    `${admitted} = ${completed} + ${suspended}`,
  );
  print("  heap in MB after each fifth", report.heapMegabytes.map((size) => size.toFixed(1)).join(", "));
  const faults = faultsIn(report);
  for (const [fault, count] of Object.entries(faults)) print(`  ${fault}`, `${count}`);
  if (Object.values(faults).some(Boolean)) process.exitCode = 1;
}

const PARTS = ["kit", "boot", "compare", "files", "library", "soak", "steadiness"];

execute(
  new Command("npm run bench --")
    .addArgument(new Argument("[parts...]", "what to measure").choices(PARTS).default(PARTS))
    .option("--no-spring", "leave out Spring, which needs a JDK and Maven")
    .option("--no-spinners", "for steadiness, when other work already keeps every core busy")
    .action(async (parts: string[], { spring, spinners }: { spring: boolean; spinners: boolean }) => {
      console.log(`Node ${process.versions.node}. Each figure is the median of its rounds, with their range.`);
      if (parts.includes("kit")) benchKit(spring);
      if (parts.includes("boot") && spring) await benchBoot();
      if (parts.includes("compare")) await benchCompare();
      if (parts.includes("files")) benchLargeFiles();
      if (parts.includes("library"))
        await benchLibrary(["fastify", "hono", "express", ...(spring ? (["spring"] as const) : [])]);
      if (parts.includes("steadiness")) await benchSteadiness(spring, spinners);
      if (parts.includes("soak")) await benchSoak();
    }),
);

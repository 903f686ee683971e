import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { PartialStrykerOptions } from "@stryker-mutator/api/core" with { "resolution-mode": "import" };
import { Argument, Command } from "commander";
import { execute } from "../../runner/commands/execute";
import { scoreTable } from "./score";

const OUT = join("reports", "mutation");
const FOLDERS = readdirSync("reference-impl").filter((name) => !name.includes("."));

const reportOf = (folder: string): string => join(OUT, `${folder}.json`);

const optionsFor = (folder: string, concurrency?: number): PartialStrykerOptions => ({
  mutate: [`reference-impl/${folder}/**/*.ts`],
  plugins: [join(__dirname, "plugin.js")],
  testRunner: "features",
  ignorers: ["unobservable"],
  coverageAnalysis: "perTest",
  ignorePatterns: [
    "*",
    "!package.json",
    "!tsconfig*.json",
    "!protocol/**",
    "!reference-impl/**",
    "!adapters",
    "adapters/*",
    "!adapters/reference/**",
  ],
  buildCommand: "tsc -p tsconfig.build.json --noCheck",
  tempDirName: join(OUT, "sandbox"),
  incremental: true,
  incrementalFile: reportOf(folder),
  reporters: ["html", "progress"],
  htmlReporter: { fileName: join(OUT, `${folder}.html`) },
  // Running out of time counts as caught, so a busy machine must not be enough.
  timeoutFactor: 4,
  timeoutMS: 30_000,
  // Every reload leaves its compiled code behind.
  maxTestRunnerReuse: 150,
  concurrency,
});

execute(
  new Command("npm run mutation --")
    .addArgument(new Argument("[folders...]", "folders of reference-impl/").choices(FOLDERS).default(FOLDERS))
    .option("--fresh", "forget earlier results, which are otherwise kept for code and scenarios that are unchanged")
    .option("--concurrency <n>", "how many processes to use", Number)
    .action(async (folders: string[], { fresh, concurrency }: { fresh?: boolean; concurrency?: number }) => {
      const { Stryker } = await import("@stryker-mutator/core");
      for (const folder of folders) {
        if (fresh) rmSync(reportOf(folder), { force: true });
        await new Stryker(optionsFor(folder, concurrency)).runMutationTest();
      }
      console.log(scoreTable(new Map(FOLDERS.map((folder) => [folder, reportOf(folder)]))));
    }),
);

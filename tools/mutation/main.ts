import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { PartialStrykerOptions } from "@stryker-mutator/api/core" with { "resolution-mode": "import" };
import { Argument, Command } from "commander";
import { execute } from "../../runner/commands/execute";
import { CORE_ALONE } from "./scenario-tests";
import { scoreTable } from "./score";

const OUT = join("reports", "mutation");
const FOLDERS = readdirSync("reference-impl").filter((name) => !name.includes("."));

interface Options {
  core?: boolean;
  fresh?: boolean;
  concurrency?: number;
}

const reportOf = (folder: string, { core }: Options, extension = "json"): string =>
  join(OUT, `${folder}${core ? "-core" : ""}.${extension}`);

const optionsFor = (folder: string, options: Options): PartialStrykerOptions => ({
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
  incrementalFile: reportOf(folder, options),
  reporters: ["html", "progress"],
  htmlReporter: { fileName: reportOf(folder, options, "html") },
  // Running out of time counts as caught, so a busy machine must not be enough.
  timeoutFactor: 4,
  timeoutMS: 30_000,
  // Every reload leaves its compiled code behind.
  maxTestRunnerReuse: 150,
  concurrency: options.concurrency,
});

execute(
  new Command("npm run mutation --")
    .addArgument(new Argument("[folders...]", "folders of reference-impl/").choices(FOLDERS).default(FOLDERS))
    .option("--core", "take only the core's scenarios as tests")
    .option("--fresh", "forget earlier results, which are otherwise kept for code and scenarios that are unchanged")
    .option("--concurrency <n>", "how many processes to use", Number)
    .action(async (folders: string[], options: Options) => {
      process.env[CORE_ALONE] = options.core ? "true" : "";
      const { Stryker } = await import("@stryker-mutator/core");
      for (const folder of folders) {
        if (options.fresh) rmSync(reportOf(folder, options), { force: true });
        await new Stryker(optionsFor(folder, options)).runMutationTest();
      }
      console.log(scoreTable(new Map(FOLDERS.map((folder) => [folder, reportOf(folder, options)]))));
    }),
);

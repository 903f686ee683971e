import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DEFAULT_PROFILE } from "../protocol";
import { KIT_ROOT, KIT_VERSION } from "../runner/installation/kit";
import { print, ratioOf, spreadOf } from "./figures";
import { range } from "./routes";

const ROUNDS = 3;
/** The least size shows what start-up costs. The usual one is that of the kit's own specification, roughly. */
const SIZES = { least: 2, usual: 1000, tenfold: 10_000 };

const scenario = (header: string, ...checks: string[]): string =>
  [header, 'Given a handler "orders" for GET /orders', "When the client sends GET /orders", ...checks, ""].join("\n");
const feature = (parts: string[]): string => `Feature: Large\n${parts.join("")}`;
const lines = (size: number, line: (index: number) => string): string[] =>
  range(size).map((index) => `${line(index)}\n`);

function filesOf(size: number): Record<string, string> {
  const text = "word ".repeat(Math.ceil(size * 1.8));
  return {
    "outline.feature": feature([
      scenario("@BIG-1.1\nScenario Outline: A row", "Then the status is <status>", "Examples:", "| case | status |"),
      ...lines(size, (index) => `| row-${index} | ${index % 2 ? 200 : 404} |`),
    ]),
    "scenarios.feature": feature(
      lines(size, (index) => scenario(`@BIG-1.${index}\nScenario: One`, "Then the status is 404")),
    ),
    "known.txt": [
      `format: 2\nkit: ${KIT_VERSION}\nprofile: ${DEFAULT_PROFILE}\n`,
      ...lines(size, (index) => `BIG-1.${index}  # One`),
    ].join(""),
    "long-steps.feature": feature(lines(100, () => scenario("Scenario: Long", `Then the body is "${text}"`))),
    "unknown-steps.feature": feature(lines(size, (index) => scenario("Scenario: One", `Then it is ${index} o'clock`))),
  };
}

interface Case {
  name: string;
  args: string;
  exitCode: number;
}

/** In this order: the report reads what the outline's run wrote. */
const CASES: Case[] = [
  {
    name: "An outline of 1,000 rows, half failing, into a baseline",
    args: "run outline.feature --baseline new.txt --update-baseline --out outline",
    exitCode: 0,
  },
  { name: "A report on those results", args: "report outline --out report", exitCode: 0 },
  {
    name: "A file of 1,000 scenarios and their baseline, to run one",
    args: "run scenarios.feature --baseline known.txt --only BIG-1.1 --out out",
    exitCode: 0,
  },
  { name: "100 steps of 9,000 characters each", args: "run long-steps.feature --out out", exitCode: 1 },
  { name: "1,000 unknown steps, refused", args: "run unknown-steps.feature --out out", exitCode: 2 },
];

function cpuSecondsOf({ args, exitCode }: Case, folder: string): number {
  const file = join(folder, "cpu-time");
  const { status, stderr } = spawnSync(
    process.execPath,
    ["-r", join(__dirname, "cpu-time.js"), join(KIT_ROOT, "bin", "dispatch-tck.js"), ...args.split(" ")],
    { cwd: folder, env: { ...process.env, CPU_TIME_FILE: file }, stdio: ["ignore", "ignore", "pipe"] },
  );
  if (status !== exitCode) throw new Error(`${args} ended with ${status}:\n${stderr}`);
  return Number(readFileSync(file, "utf8"));
}

/** The CPU seconds of each case. */
function measureAt(size: number, folder: string): number[] {
  mkdirSync(folder);
  for (const [file, content] of Object.entries(filesOf(size))) writeFileSync(join(folder, file), content);
  const seconds = CASES.map((one) => cpuSecondsOf(one, folder));
  rmSync(folder, { recursive: true });
  return seconds;
}

/** How the kit's own time grows with each kind of file that a user gives it. Linear growth is a ratio of 10. */
export function benchLargeFiles(): void {
  const scratch = mkdtempSync(join(tmpdir(), "dispatch-bench-"));
  try {
    const at = (size: number): number[] => measureAt(size, join(scratch, "project"));
    const rounds = range(ROUNDS).map(() => ({
      least: at(SIZES.least),
      usual: at(SIZES.usual),
      tenfold: at(SIZES.tenfold),
    }));
    for (const [index, { name }] of CASES.entries()) {
      const all = (size: keyof typeof SIZES): number[] => rounds.map((round) => Number(round[size][index]));
      const lessStartUp = (size: keyof typeof SIZES): number[] =>
        all(size).map((seconds, round) => seconds - Number(all("least")[round]));
      print(`${name}: CPU seconds`, spreadOf(all("usual")));
      print("  ten times the size, to that", ratioOf(all("tenfold"), all("usual")));
      print("  the same, less start-up", ratioOf(lessStartUp("tenfold"), lessStartUp("usual")));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

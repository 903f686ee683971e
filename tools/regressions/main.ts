import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { execute } from "../../runner/commands/execute";
import { EXIT, NoVerdictError } from "../../runner/ending/exit";
import { KIT_ROOT } from "../../runner/installation/kit";
import { withSection } from "../documents/markdown";
import { type Finding, findingFor, findingsTable, surpriseIn } from "./findings";
import { REGRESSIONS, type Regression } from "./known";
import { mendedBetween } from "./pair";

const PAGE = join(KIT_ROOT, "docs", "assurance.md");
const FIXED_IN = [...new Set(REGRESSIONS.map(({ fixed }) => fixed))];

function show(finding: Finding): void {
  const { regression, caughtBy, others } = finding;
  const { broken, fixed, fault, missedBecause = "" } = regression;
  const surprise = surpriseIn(finding);
  console.log(`${broken} -> ${fixed}: ${fault}`);
  console.log(caughtBy.length > 0 ? `  Caught by ${caughtBy.join(", ")}` : `  Not caught. ${missedBecause}`);
  if (others.length > 0) console.log(`  Also mended in ${fixed}: ${others.join(", ")}`);
  if (surprise) console.log(`  error: ${surprise}`);
}

async function examine(regressions: Regression[]): Promise<Finding[]> {
  const byPair = new Map<string, string[]>();
  const findings: Finding[] = [];
  for (const regression of regressions) {
    const { broken, fixed } = regression;
    const pair = `${broken} ${fixed}`;
    const mended = byPair.get(pair) ?? (await mendedBetween(broken, fixed)).map(({ id }) => id);
    byPair.set(pair, mended);
    const finding = findingFor(regression, mended);
    findings.push(finding);
    show(finding);
  }
  return findings;
}

execute(
  new Command("npm run regressions --")
    .addArgument(new Argument("[releases...]", "only the faults that these releases fixed").choices(FIXED_IN))
    .option("--write", "rewrite the table in docs/assurance.md")
    .action(async (releases: string[], { write }: { write?: boolean }) => {
      if (write && releases.length > 0)
        throw new NoVerdictError("The table has every pair. Name no release with --write.");
      const findings = await examine(
        REGRESSIONS.filter(({ fixed }) => releases.length === 0 || releases.includes(fixed)),
      );
      const caught = findings.filter(({ caughtBy }) => caughtBy.length > 0);
      const summary = `The scenarios catch ${caught.length} of these ${findings.length}.`;
      console.log(`\n${summary}`);
      if (findings.some(surpriseIn)) process.exitCode = EXIT.gateFails;
      else if (write)
        writeFileSync(PAGE, withSection(readFileSync(PAGE, "utf8"), "regressions", [findingsTable(findings), summary]));
    }),
);

import { join } from "node:path";
import { Command } from "commander";
import { COMPARISON_FORMAT, type Comparison } from "../../reporters/comparison/model";
import { givenNames } from "../../steps/http/given-headers";
import { readBaseline, writeBaseline } from "../compare/baseline";
import { type Judgement, judge } from "../compare/judging";
import { isSafe } from "../compare/probes/probe";
import { clearReports, report } from "../compare/report";
import { openSource, type ProbeOptions, prepare, type Source } from "../compare/sources";
import { EXIT, type ExitCode, NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { KIT_VERSION } from "../installation/kit";
import { GITHUB_OPTION } from "./choices";
import { addProbeOptions, playWithProgress, printProbes } from "./probe-options";

interface CompareOptions extends ProbeOptions {
  baseline?: string;
  updateBaseline?: boolean;
  out: string;
  github?: boolean;
  verbose?: boolean;
}

const whyIncomplete = (source: Source): string | undefined =>
  "recording" in source && source.recording.incomplete
    ? `The recording ${source.side.recording} is incomplete. ${source.recording.incomplete}`
    : undefined;

const hasLogin = (source: Source): boolean => "address" in source && !!source.address.login;

/** Accepts what differs now, unless the comparison has no verdict. If that fails, what was compared is still reported. */
function underBaseline(
  file: ReturnType<typeof readBaseline>,
  path: string,
  judgement: Judgement,
  updates: boolean,
): Pick<Comparison, "causes" | "baseline" | "noVerdict"> {
  const gone = judgement.gone.map(({ request }) => `${request.method} ${request.target}`);
  const asItIs = {
    causes: judgement.causes,
    baseline: { file: path, accepted: judgement.accepted, gone, updated: false },
  };
  if (!updates) return asItIs;
  const accepted = judgement.forBaseline();
  try {
    writeBaseline(file, accepted, judgement.untried);
  } catch (error) {
    if (error instanceof NoVerdictError) return { ...asItIs, noVerdict: error.message };
    throw error;
  }
  return { causes: [], baseline: { file: path, accepted, gone, updated: true } };
}

async function compare(oldArgument: string, newArgument: string, options: CompareOptions): Promise<ExitCode> {
  const { baseline: path, updateBaseline = false, out: folder } = options;
  if (!options.dryRun) clearReports(folder, options.baseline);
  if (updateBaseline && path === undefined) throw new NoVerdictError("--update-baseline needs --baseline FILE.");
  const baseline = path === undefined ? undefined : readBaseline(path, { mayBeMissing: updateBaseline });
  const sources = [openSource("OLD", oldArgument, options), openSource("NEW", newArgument, options)] as const;
  const [old, newer] = [sources[0].side, sources[1].side];
  const { plan, guard } = await prepare([...sources], options);
  const areBothLive = !old.recording && !newer.recording;
  if (options.dryRun) {
    printProbes(plan, guard, areBothLive);
    return EXIT.gateHolds;
  }
  if (options.writes && areBothLive && old.url === newer.url)
    warn(["OLD and NEW are one instance, so each write is done twice to the same data, and may get two answers."]);

  const { parallel } = options;
  const { played, gaps, broken } = await playWithProgress(plan, guard, {
    old,
    new: newer,
    parallel,
    asksNewTwice: !!baseline,
  });
  const judgement = judge(plan.routes, played, baseline?.accepted);
  const noVerdict = broken ?? whyIncomplete(sources[0]) ?? whyIncomplete(sources[1]) ?? judgement.noVerdict;
  const comparison: Comparison = {
    format: COMPARISON_FORMAT,
    kitVersion: KIT_VERSION,
    old: { url: old.url, recording: old.recording },
    new: { url: newer.url, recording: newer.recording },
    givenHeaders: [...new Set([...givenNames(), ...(hasLogin(sources[1]) ? ["Authorization"] : [])])],
    writes: played.some(({ probe }) => !isSafe(probe.request)),
    routes: judgement.routes,
    probes: judgement.probes,
    causes: judgement.causes,
    gaps: [...judgement.gaps, ...gaps],
    noise: judgement.noise,
    noVerdict,
    ...(baseline && path && underBaseline(baseline, path, judgement, updateBaseline && !noVerdict)),
  };
  return report(comparison, { ...options, folder });
}

export function compareCommand(): Command {
  const command = new Command("compare")
    .description("send the same probes to two builds of your service, and explain how their answers differ")
    .argument("<old>", "the URL of the old build, or a file that `record` wrote")
    .argument("<new>", "the same for the new build");
  return addProbeOptions(command)
    .option("--baseline <file>", "the differences that you have accepted")
    .option("--update-baseline", "write this comparison's differences to the baseline")
    .option("--out <folder>", "where the reports go", join("reports", "comparison"))
    .option("--verbose", "list every cause and every route, however many")
    .addOption(GITHUB_OPTION)
    .action(async (old: string, newer: string, options: CompareOptions) => {
      process.exitCode = await compare(old, newer, options);
    });
}

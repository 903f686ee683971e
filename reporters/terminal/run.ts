import pc from "picocolors";
import { byArea } from "../areas";
import { adviceOn, blindSpotsOf } from "../baseline-advice";
import { describeCounts, describeGate, describeSubject, standingAs, suspicionOf, unlocksOf } from "../findings";
import { remarksOn } from "../remarks";
import { gateHolds, type Results, type ScenarioResult, summarise, VERDICTS, whyNoVerdict } from "../results";
import { columns, indent, oneLine, printable } from "../text";
import { formatFailure } from "./failure";

const MAX_UNLOCKS = 8;
const MAX_FAILURES = 200;

type Colours = ReturnType<typeof pc.createColors>;

export const formatSummary = (results: Pick<Results, "implementation" | "profile" | "setup" | "summary">): string =>
  printable(`${describeSubject(results)}: ${describeCounts(results.summary)}`);

function areaTable({ scenarios, summary }: Results, { bold, red }: Colours): string[] {
  if (scenarios.length === 0) return [];
  const verdicts = VERDICTS.filter((verdict) => verdict !== "error" || summary.error > 0);
  const areas = byArea(scenarios).map((area) => ({ ...area, counts: summarise(area.scenarios) }));
  const rows = areas.map(({ key, title, counts }) => [
    printable(key),
    printable(oneLine(title)),
    ...verdicts.map((verdict) => String(counts[verdict] || "-")),
  ]);
  const [heading = "", ...lines] = columns([["Area", "", ...verdicts], ...rows], 2);
  const troubled = areas.map(({ counts }) => counts.failed + counts.error > 0);
  return [bold(heading), ...lines.map((line, index) => (troubled[index] ? red(line) : line))];
}

function unlockTable({ scenarios }: Results, { bold }: Colours): string[] {
  const unlocks = unlocksOf(scenarios);
  if (unlocks.length === 0) return [];
  const rows = unlocks
    .slice(0, MAX_UNLOCKS)
    .map(({ capability, alone, withOthers }) => [printable(capability), `${alone}`, `${withOthers}`]);
  const [heading = "", ...lines] = columns([["Missing capability", "would unlock", "helps to unlock"], ...rows], 1);
  const more = unlocks.length > MAX_UNLOCKS ? [`${unlocks.length - MAX_UNLOCKS} more are in the report.`] : [];
  return [bold(heading), ...lines, ...more];
}

/** Under --strict there may be hundreds of unsupported scenarios, about which a line says all. */
function failures(scenarios: ScenarioResult[], results: Results, colour: boolean): string[][] {
  const unsupported = scenarios.filter(({ verdict }) => verdict === "unsupported");
  const others = scenarios.filter(({ verdict }) => verdict !== "unsupported");
  const hidden = [others, unsupported].reduce((sum, { length }) => sum + Math.max(0, length - MAX_FAILURES), 0);
  return [
    ...others.slice(0, MAX_FAILURES).map((scenario) => [formatFailure(scenario, results, colour).trimEnd()]),
    unsupported
      .slice(0, MAX_FAILURES)
      .map(({ id, problem }) => printable(oneLine(`${id}  is unsupported. ${problem?.message}`))),
    hidden > 0 ? [`${hidden} more are in the report.`] : [],
  ];
}

/** All that the terminal shows of a finished run. What matters most comes last, where the eye lands. */
export function formatRun(results: Results, colour = false): string {
  const colours = pc.createColors(colour);
  const { scenarios, gate } = results;
  const newer = standingAs("newerThanBaseline", results);
  const errors = scenarios.filter(({ verdict }) => verdict === "error");
  const suspicion = suspicionOf(results);
  const paint = gateHolds(gate) && !whyNoVerdict(results) ? colours.green : colours.red;
  const blocks = [
    ...failures(standingAs("newFailures", results), results, colour),
    newer.length > 0 ? [colours.bold("Failures of scenarios that are newer than the baseline")] : [],
    ...failures(newer, results, colour),
    ...failures(errors, results, colour),
    areaTable(results, colours),
    unlockTable(results, colours),
    suspicion ? [suspicion] : [],
    [...remarksOn(results), ...blindSpotsOf(results)].map(printable),
    ...adviceOn(results).map((advice) => [advice.text, ...indent([advice.command])].map(printable)),
    [formatSummary(results), paint(colours.bold(describeGate(results)))],
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

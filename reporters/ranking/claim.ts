// What a run entitles its implementation to say of itself. The badge, the statement and the tables share these words.
import { DEFAULT_SETUP } from "../../protocol";
import { toPaste } from "../commands";
import { type Results, whyNoVerdict } from "../results";
import { describeImplementation } from "../subject";
import { codeBlock, markdownText } from "../text";
import { describeScore, ruleScore, type Score } from "./scores";
import { STAGE_NAMES } from "./stages";

export interface Claim {
  /** The stages, by what became of them. */
  passed: string[];
  notPassed: string[];
  notRun: string[];
  /** Out of all stages, so that a selection raises nothing. */
  score: Score;
  /** The command that repeats the run, with the profile and the set-up spelt out. */
  command: string;
}

export function whyNoClaim(results: Results): string | undefined {
  const { shard, stages } = results;
  if (whyNoVerdict(results)) return "the run has no verdict";
  if (shard && shard.total > 1) return "this is one shard. `report` merges the shards, and states their claim";
  if (!stages) return "the kit that made these results had no stages";
  return stages.length === 0 ? "no stage of the kit ran whole" : undefined;
}

function repeatCommand({ command, profile, setup = DEFAULT_SETUP, partial }: Results, ran: string[]): string {
  const ownFlags = command.replace(/"[^"]*"|'[^']*'/g, "").split(" ");
  const subject = Object.entries({ "--profile": profile, "--setup": setup }).filter(
    ([flag]) => !ownFlags.includes(flag),
  );
  const selection = ran.length === STAGE_NAMES.length ? ["--level", "core"] : ran.flatMap((name) => ["--stage", name]);
  return toPaste(command, [...subject.flat(), ...(partial ? selection : [])]);
}

export function claimOf(results: Results): Claim | undefined {
  const { stages } = results;
  if (!stages || whyNoClaim(results)) return undefined;
  const ran = stages.map(({ name }) => name);
  const passed = stages.filter((stage) => stage.passed).map(({ name }) => name);
  const notRun = results.partial ? STAGE_NAMES.filter((name) => !ran.includes(name)) : [];
  return {
    passed,
    notPassed: ran.filter((name) => !passed.includes(name)),
    notRun,
    score: { passed: passed.length, total: ran.length + notRun.length },
    command: repeatCommand(results, ran),
  };
}

/** Three or more stages in a row are named by their ends: `routing to matching, cors`. */
export function stagesInShort(names: string[]): string {
  const place = (name = ""): number => (STAGE_NAMES as string[]).indexOf(name);
  const rows: string[][] = [];
  for (const name of names) {
    const row = rows.at(-1);
    if (row && place(name) > 0 && place(row.at(-1)) === place(name) - 1) row.push(name);
    else rows.push([name]);
  }
  return rows.flatMap((row) => (row.length > 2 ? `${row[0]} to ${row.at(-1)}` : row)).join(", ");
}

export function claimSentence(results: Results, { passed, score }: Claim): string {
  const { kitVersion, profile, setup = DEFAULT_SETUP } = results;
  const which = passed.length > 0 ? `: ${passed.join(", ")}` : "";
  return `${describeImplementation(results)} passes ${describeScore(score)} stages of dispatch-tck ${kitVersion}, in the profile ${profile} and the set-up ${setup}${which}.`;
}

/** claim.md: a few lines to paste into a README. */
export function claimStatement(results: Results): string {
  const claim = claimOf(results);
  if (!claim) return `There is nothing to claim: ${whyNoClaim(results)}.\n`;
  const { notPassed, notRun, command } = claim;
  const rest = [
    notPassed.length > 0 && `Not passed: ${notPassed.join(", ")}.`,
    notRun.length > 0 && `Not run: ${notRun.join(", ")}.`,
    !results.partial && `Of all the kit's rules, it passes ${describeScore(ruleScore(results.scenarios))}.`,
    "To repeat the run:",
  ];
  const paragraphs = [claimSentence(results, claim), rest.filter(Boolean).join(" ")].map(markdownText);
  return `${[...paragraphs, codeBlock(command)].join("\n\n")}\n`;
}

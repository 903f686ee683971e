// How far a run got through the stages, in words that every kind of report shares.
import { toPaste } from "./commands";
import { describeScore, type StageProgress } from "./ranking/scores";
import { STAGE_NAMES } from "./ranking/stages";
import type { Results } from "./results";
import { plural } from "./text";

/** Out of all stages, so that a selection raises nothing. */
export function describeStages(stages: StageProgress[]): string {
  const total = Math.max(stages.length, STAGE_NAMES.length);
  const score = describeScore({ passed: stages.filter(({ passed }) => passed).length, total });
  return `Stages passed: ${score}${stages.length < total ? `, of which ${stages.length} ran whole` : ""}`;
}

/** What passed of a stage, and what became of the rest. */
export function stageInParts({ passed, counts, scenarios }: StageProgress): [score: string, rest?: string] {
  if (passed) return ["passed"];
  const score = describeScore({ passed: counts.passed, total: scenarios.length });
  const failing = counts.failed + counts.error;
  return [score, failing > 0 ? plural(failing, "failure") : `${counts.passed > 0 ? "the rest " : ""}unsupported`];
}

export const describeStage = (stage: StageProgress): string => stageInParts(stage).join(", ");

/** `next` takes the adapter flags of `run`, and neither features nor steps of one's own. */
const ADAPTER_FLAGS = /^dispatch-tck run( --(?:adapter|command) .*)$/s;

/** Which stage is the next to pass, and the command that shows its first problem. */
export function nextStep(stages: StageProgress[], { command }: Results): { text: string; command: string } | undefined {
  const next = stages.find(({ passed }) => !passed);
  if (!next) return undefined;
  const flags = ADAPTER_FLAGS.exec(command)?.[1];
  // `next` starts from the first stage, and this run may have left out one that is not passed.
  const isFirst = STAGE_NAMES[stages.indexOf(next)] === next.name;
  const text = isFirst
    ? `The next stage to pass is ${next.name}. To see its first problem`
    : `Of these stages, ${next.name} is the next to pass. To see the first problem of any stage`;
  return {
    text: `${text}${flags ? "" : ", add your adapter flags to"}:`,
    command: toPaste(`dispatch-tck next${flags ?? ""}`),
  };
}

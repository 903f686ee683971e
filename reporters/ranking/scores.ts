// The figures by which a run is known. Each counts what passed out of all there is, so declaring less raises none.
import { type Results, type ScenarioResult, type StageResult, type Summary, summarise } from "../results";
import { groupBy } from "../text";
import { STAGES, type StageName } from "./stages";

export interface Score {
  passed: number;
  total: number;
}

export const describeScore = ({ passed, total }: Score): string => `${passed} of ${total}`;

/** A scenario of a user's own that stands in no rule is one by itself. */
const ruleOf = ({ rule, file, id }: ScenarioResult): string => rule?.id ?? (rule ? `${file} ${rule.name}` : id);

const WORST_FIRST = ["error", "failed", "unsupported"] as const;

/** A rule has the worst verdict of its scenarios, so fifty spellings of a date weigh no more than one. */
export const summariseRules = (scenarios: ScenarioResult[]): Summary =>
  summarise(
    groupBy(scenarios, ruleOf).map((rule) => ({
      verdict: WORST_FIRST.find((worst) => rule.some(({ verdict }) => verdict === worst)) ?? "passed",
    })),
  );

export const scoreOf = ({ passed, failed, unsupported, error }: Summary): Score => ({
  passed,
  total: passed + failed + unsupported + error,
});

export const ruleScore = (scenarios: ScenarioResult[]): Score => scoreOf(summariseRules(scenarios));

export interface StageProgress extends StageResult {
  about: string;
  scenarios: ScenarioResult[];
  counts: Summary;
}

/** The stages that ran whole, in order. Results of a kit before 0.3 have none. */
export const stagesIn = ({ stages = [], scenarios }: Pick<Results, "stages" | "scenarios">): StageProgress[] =>
  stages.map((stage) => {
    const own = scenarios.filter((scenario) => scenario.stage === stage.name);
    return { ...stage, about: STAGES[stage.name as StageName] ?? "", scenarios: own, counts: summarise(own) };
  });

import { describeScore, ruleScore } from "./ranking/scores";
import { isFailing, type Results, type ScenarioResult } from "./results";
import { groupBy } from "./text";

/** An area that is not listed here, such as one of a user's own, takes the name of its first feature. */
const TITLES = new Map(
  Object.entries({
    METH: "HTTP methods",
    OPT: "OPTIONS",
    TRACE: "TRACE",
    CORS: "Cross-origin requests",
    CTX: "The request context",
    EVT: "Events",
    INIT: "Strategies",
    PART: "Multipart",
    MAP: "Finding the handler",
    FUNC: "Functional routes",
    PATH: "Path patterns",
    COND: "Conditional requests",
    INT: "Interceptors",
    CALL: "Invoking the handler",
    ARG: "Handler arguments",
    RET: "Return values",
    ASYNC: "Concurrent handling",
    ERR: "Exceptions",
    VIEW: "Rendering",
    URL: "Building URLs",
    LOC: "Locale and theme",
    INC: "Include and forward",
    FLASH: "Flash attributes",
    WRAP: "Standard filters",
    BODY: "Converting bodies",
    VALID: "Validation",
    RES: "Static resources",
    STREAM: "Streaming",
    PROB: "Problem details",
    CONC: "Overlapping requests and kept connections",
    BOOT: "Spring Boot's defaults",
    SEC: "Spring Security",
  }),
);

export interface Area {
  /** `INT`, or the file of scenarios that have no ids. */
  key: string;
  title: string;
  scenarios: ScenarioResult[];
}

export const areaOf = ({ id, file }: ScenarioResult): string => /^([A-Z]+)-\d+\.\d+(\[|$)/.exec(id)?.[1] ?? file;

export function byArea(scenarios: ScenarioResult[]): Area[] {
  return groupBy(scenarios, areaOf).map((group) => {
    const key = areaOf(group[0]);
    return { key, title: TITLES.get(key) ?? group[0].feature.name, scenarios: group };
  });
}

export const countFailing = (scenarios: ScenarioResult[]): number => scenarios.filter(isFailing).length;

/** The heading of a table by area. Only a whole run has all of each rule. */
export function describeRules({ scenarios, partial, shard, broken }: Results): string {
  const scope = partial || shard || broken ? ", by the scenarios that ran" : "";
  return `Rules passed: ${describeScore(ruleScore(scenarios))}${scope}`;
}

const inReadingOrder = (one: ScenarioResult, other: ScenarioResult): number =>
  Number(one.file > other.file) - Number(one.file < other.file) || one.line - other.line;

/** Each scenario that is in any of the runs, once. They come in reading order. */
export function allScenarios(runs: { scenarios: ScenarioResult[] }[]): ScenarioResult[] {
  const byId = new Map(runs.flatMap(({ scenarios }) => scenarios).map((scenario) => [scenario.id, scenario]));
  return [...byId.values()].sort(inReadingOrder);
}

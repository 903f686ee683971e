import type { ScenarioResult, StageResult } from "../results";
import { levelOf } from "./levels";

/** The parts of the core with what each is about, in the order in which one would build a dispatcher. */
export const STAGES = {
  routing: "A request finds its handler by method and path",
  arguments: "A handler gets its arguments from the request",
  responses: "A handler's result becomes the response",
  methods: "PUT, PATCH, DELETE, HEAD, OPTIONS and TRACE",
  matching: "Patterns and conditions choose among handlers",
  interceptors: "Interceptors wrap the handler, and unwind in reverse",
  errors: "An error finds the one who answers it",
  views: "A view renders the model, or redirects",
  freshness: "A client whose copy is fresh gets 304",
  cors: "A cross-origin request is allowed or refused",
  uploads: "An upload is parsed, bound and cleaned up",
  context: "Filters, the request context and the event surround a dispatch",
  nesting: "An include or a forward dispatches again",
  async: "Async work suspends a request, and resumes it",
} as const;
export type StageName = keyof typeof STAGES;
export const STAGE_NAMES = Object.keys(STAGES) as StageName[];

/** Those that need no component but handlers. docs/first-adapter.md has all that they need. */
export const FIRST_STAGES = STAGE_NAMES.slice(0, 3);

export const stageTag = (name: string): string => `@stage-${name}`;
const STAGE_BY_TAG = new Map(STAGE_NAMES.map((name) => [stageTag(name), name]));

/** The stage of a core scenario. As with levels, the nearest tag wins. */
export const stageOf = (tags: string[]): StageName | undefined =>
  levelOf(tags) === "core" ? tags.flatMap((tag) => STAGE_BY_TAG.get(tag) ?? []).at(-1) : undefined;

/** How many scenarios each stage has in a profile and set-up. */
export type StageSizes = Record<string, number>;

export function stageSizes(scenarios: { tags: string[] }[]): StageSizes {
  const stages = scenarios.map(({ tags }) => stageOf(tags));
  return Object.fromEntries(
    STAGE_NAMES.filter((name) => stages.includes(name)).map((name) => [
      name,
      stages.filter((stage) => stage === name).length,
    ]),
  );
}

/** The stages that ran whole. One is passed only if all of it passed, whatever a baseline tolerates. */
export function judgeStages(scenarios: Pick<ScenarioResult, "stage" | "verdict">[], sizes: StageSizes): StageResult[] {
  return Object.entries(sizes).flatMap(([name, size]) => {
    const ran = scenarios.filter(({ stage }) => stage === name);
    return ran.length === size ? { name, passed: ran.every(({ verdict }) => verdict === "passed") } : [];
  });
}

// What the levels and stages promise, checked against the scenarios.
import { type ListName, PROFILES, SETUPS } from "../../protocol";
import { levelOf, STAGE_NAMES, type StageName, stageOf, stageSizes, stageTag } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { definitionIn } from "../../runner/specification/definitions";
import { holdsIn } from "../../runner/specification/version-tags";
import { linesOf, needsJvm } from "./reading";

const CORE_SIZE = [150, 250] as const;
const STAGE_SIZE = [8, 25] as const;

/** The components that each stage is about. It may use these, and those of the stages before it. */
const COMPONENTS: Record<StageName, ListName[]> = {
  routing: ["handlers"],
  arguments: [],
  responses: [],
  methods: [],
  matching: ["controllers", "mappings"],
  interceptors: ["interceptors"],
  errors: ["errors", "exceptionHandlers", "exceptionResolvers", "errorPages"],
  views: ["views", "viewResolvers"],
  freshness: [],
  cors: ["cors"],
  uploads: ["multipartResolvers"],
  context: ["filters", "listeners", "localeResolvers"],
  nesting: [],
  async: ["tasks", "deferredResults"],
};

/** In these, the smallest framework has to be judged. */
const FIRST_STAGES = STAGE_NAMES.slice(0, 3);
const FIRST_METHODS = ["GET", "POST"];

function needsOtherMethods(entry: CatalogueEntry): boolean {
  const sent = linesOf(entry).flatMap(({ text }) => / (?:sends|starts|uploads with) ([A-Z]+) /.exec(text)?.[1] ?? []);
  const mapped = (definitionIn(entry).handlers ?? []).flatMap(({ methods = ["any"] }) => methods);
  return [...sent, ...mapped].some((method) => !FIRST_METHODS.includes(method));
}

function problemsInStage(entry: CatalogueEntry, stage: StageName): Record<string, boolean> {
  const known: string[] = STAGE_NAMES.slice(0, STAGE_NAMES.indexOf(stage) + 1).flatMap((name) => COMPONENTS[name]);
  const early = Object.keys(definitionIn(entry)).filter((list) => list !== "settings" && !known.includes(list));
  return {
    "the core has nothing that is @quirk, @container or only of the JVM":
      entry.tags.includes("@quirk") || entry.tags.includes("@container") || needsJvm(entry),
    [`it needs ${early.join(" and ")}, which neither the stage ${stage} nor an earlier one is about`]: early.length > 0,
    [`the stage ${stage} may need no method but ${FIRST_METHODS.join(" and ")}`]:
      FIRST_STAGES.includes(stage) && needsOtherMethods(entry),
  };
}

/** What is wrong with the rank of single scenarios. */
export function rankProblems(catalogue: CatalogueEntry[]): string[] {
  return catalogue.flatMap((entry) => {
    const { tags, file, line } = entry;
    const stage = stageOf(tags);
    const stages = STAGE_NAMES.filter((name) => tags.includes(stageTag(name)));
    const findings = {
      // Then `--tags @core`, and Cucumber's own tools, would select otherwise than `--level`.
      "it inherits both @core and @edge": tags.includes("@core") && tags.includes("@edge"),
      "a core scenario has one stage, and no other scenario has any":
        stages.length !== Number(levelOf(tags) === "core"),
      ...(stage && problemsInStage(entry, stage)),
    };
    return Object.entries(findings).flatMap(([problem, found]) => (found ? `${file}:${line}: ${problem}` : []));
  });
}

/** Where the core, or a stage, is too large or too small. */
export function sizeProblems(catalogue: CatalogueEntry[]): string[] {
  return SETUPS.flatMap((setup) =>
    PROFILES.flatMap((profile) => {
      const core = catalogue.filter(({ tags }) => levelOf(tags) === "core" && holdsIn(profile, tags, setup));
      const sizes = stageSizes(core);
      const outside = (what: string, size: number, [min, max]: readonly [number, number]): string[] =>
        size < min || size > max
          ? [`In ${profile} ${setup}, ${what} has ${size} scenarios. Keep to ${min} to ${max}.`]
          : [];
      return [
        ...outside("the core", core.length, CORE_SIZE),
        ...STAGE_NAMES.flatMap((name) => outside(`the stage ${name}`, sizes[name] ?? 0, STAGE_SIZE)),
      ];
    }),
  );
}

import { DEFAULT_PROFILE } from "../../protocol";
import { groupBy, LEVEL_MEANINGS, LEVELS, levelOf, STAGE_NAMES, STAGES, stageOf } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { holdsIn } from "../../runner/specification/version-tags";
import { code, table } from "./markdown";

const inDefaultProfile = (catalogue: CatalogueEntry[]): CatalogueEntry[] =>
  catalogue.filter(({ tags }) => holdsIn(DEFAULT_PROFILE, tags));

export const levelsTable = (catalogue: CatalogueEntry[]): string =>
  table(
    ["Level", "Is", `Scenarios in ${code(DEFAULT_PROFILE)}`],
    LEVELS.map((level) => [
      code(level),
      LEVEL_MEANINGS[level],
      String(inDefaultProfile(catalogue).filter(({ tags }) => levelOf(tags) === level).length),
    ]),
  );

export function stagesTable(catalogue: CatalogueEntry[]): string {
  const rows = STAGE_NAMES.map((name, index) => {
    const entries = inDefaultProfile(catalogue).filter(({ tags }) => stageOf(tags) === name);
    const rules = groupBy(entries, ({ rule }) => rule).map(([{ rule, file }]) => `[${rule?.id}](../${file})`);
    return [String(index + 1), code(name), STAGES[name], String(entries.length), rules.join(", ")];
  });
  return table(["", "Stage", "Is about", "Scenarios", "From the rules"], rows);
}

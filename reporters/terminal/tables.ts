import type pc from "picocolors";
import { byArea, countFailing, describeRules } from "../areas";
import { describeScore, ruleScore, stagesIn } from "../ranking/scores";
import type { Results } from "../results";
import { describeStage, describeStages, nextStep } from "../stage-words";
import { columns, indent, listSome, oneLine, plural, printable } from "../text";
import { type Unlock, unlocksOf } from "../unlocks";

const AREAS_IN_A_LINE = 5;
const MAX_GROUPS = 5;
const MAX_CAPABILITIES_OF_GROUP = 2;

export type Colours = ReturnType<typeof pc.createColors>;

const cell = (text: string): string => printable(oneLine(text));
const table = (rows: string[][], leftColumns?: number): string[] =>
  indent(columns(rows, leftColumns)).map((line) => line.trimEnd());

export function stageTable(results: Results, { bold, green }: Colours): string[] {
  const stages = stagesIn(results);
  if (stages.length === 0) return [];
  const lines = table(stages.map((stage) => [cell(stage.name), describeStage(stage), stage.about]));
  const next = nextStep(stages, results);
  return [
    bold(describeStages(stages)),
    ...lines.map((line, index) => (stages[index]?.passed ? green(line) : line)),
    ...(next ? [printable(`${next.text} ${next.command}`)] : []),
  ];
}

export function areaTable(results: Results, { bold, red }: Colours): string[] {
  const areas = byArea(results.scenarios).map((area) => ({ ...area, failing: countFailing(area.scenarios) }));
  if (areas.length === 0) return [];
  const rows = areas.map(({ key, title, scenarios, failing }) => [
    cell(key),
    cell(title),
    describeScore(ruleScore(scenarios)),
    failing > 0 ? plural(failing, "failure") : "",
  ]);
  return [
    bold(describeRules(results)),
    ...table(rows, 2).map((line, index) => (areas[index]?.failing ? red(line) : line)),
  ];
}

/** The scores of `areaTable` in a fifth of its lines. */
export function areaGrid(results: Results, { bold }: Colours): string[] {
  const areas = byArea(results.scenarios);
  if (areas.length === 0) return [];
  const cells = columns(
    areas.map(({ key, scenarios }) => [cell(key), describeScore(ruleScore(scenarios))]),
    1,
    " ",
  );
  const rows = Array.from({ length: Math.ceil(cells.length / AREAS_IN_A_LINE) }, (_, row) =>
    cells.slice(row * AREAS_IN_A_LINE, (row + 1) * AREAS_IN_A_LINE).join("    "),
  );
  return [bold(describeRules(results)), ...indent(rows)];
}

const UNLOCK_HEADING = ["Missing capabilities", "would unlock", "helps to unlock"];
const unlockRow = ({ name, alone, withOthers }: Unlock): string[] => [`  ${cell(name)}`, `${alone}`, `${withOthers}`];

/** The most rewarding groups, each with the names to declare first. */
export function unlockTable({ scenarios }: Results, { bold }: Colours): string[] {
  const groups = unlocksOf(scenarios);
  if (groups.length === 0) return [];
  const shown = groups.slice(0, MAX_GROUPS);
  const names = shown.map(({ capabilities }) => capabilities.map(({ name }) => cell(name)));
  const [heading = "", ...lines] = columns([UNLOCK_HEADING, ...shown.map(unlockRow)], 1);
  const hidden = groups.length - shown.length;
  return [
    bold(heading),
    ...lines.map((line, index) => `${line}  ${listSome(names[index] ?? [], ", ", MAX_CAPABILITIES_OF_GROUP)}`),
    ...(hidden > 0
      ? [`And ${plural(hidden, "more group")}. --verbose names every capability, and so does the report.`]
      : []),
  ];
}

/** Every group, and under it every capability. */
export function wholeUnlockTable({ scenarios }: Results, { bold }: Colours): string[] {
  const rows = unlocksOf(scenarios).flatMap((group) => [
    unlockRow(group),
    ...group.capabilities.map(unlockRow).map(([name, ...counts]) => [`  ${name}`, ...counts]),
  ]);
  const [heading = "", ...lines] = columns([UNLOCK_HEADING, ...rows], 1);
  return rows.length > 0 ? [bold(heading), ...lines] : [];
}

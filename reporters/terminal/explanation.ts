import pc from "picocolors";
import type { ScenarioResult, WrittenStep } from "../results";
import { drawAsText } from "../sequence/draw-text";
import { sequenceOf } from "../sequence/model";
import { gherkinTable, groupBy, indent, printable } from "../text";
import { describeProblems } from "./failure";

type Colours = ReturnType<typeof pc.createColors>;

const plain = (lines: string[]): string[] => (lines.length > 0 ? printable(lines.join("\n")).split("\n") : []);

export const stepLines = ({ keyword, text, table = [] }: WrittenStep): string[] => [
  `${keyword} ${text}`,
  ...indent(gherkinTable(table)),
];

function scenarioLines(scenario: ScenarioResult, subject: string, { bold, dim, green, red }: Colours): string[] {
  const { id, name, file, line, steps, verdict, exchanges } = scenario;
  const diagram = exchanges.length > 0 ? [...drawAsText(sequenceOf(scenario)), ""] : [];
  const paint = verdict === "passed" ? green : red;
  return [
    `${bold(printable(`${id}  ${name}`))}    ${dim(printable(`${file}:${line}`))}`,
    ...indent(plain([...steps.flatMap(stepLines), "", ...diagram])),
    ...indent([paint(printable(`On ${subject}: ${verdict}`)), ...indent(plain(describeProblems(scenario)))]),
    "",
  ];
}

/** Rules with their reasons, and under each its scenarios with the calls that `subject` made. */
export function formatExplanation(scenarios: ScenarioResult[], subject: string, colour = false): string {
  const colours = pc.createColors(colour);
  const rules = groupBy(scenarios, ({ file, rule }) => `${file} ${rule?.name}`).flatMap((group) => {
    const { rule, feature } = group[0];
    const title = rule ? [rule.id, rule.name].filter(Boolean).join("  ") : feature.name;
    return [
      colours.bold(colours.underline(printable(title))),
      ...indent(plain([rule?.explanation ?? feature.description].filter(Boolean))),
      "",
      ...group.flatMap((scenario) => scenarioLines(scenario, subject, colours)),
    ];
  });
  return rules.join("\n").trimEnd();
}

// What `next` shows: how far an implementation has come through the stages, and the one thing to do about the next.
import pc from "picocolors";
import { allCapabilities, type Definition } from "../../protocol";
import { rerunAlone, toPaste } from "../commands";
import { FIRST_STAGES, STAGE_NAMES, STAGES, type StageName } from "../ranking/stages";
import type { ScenarioResult } from "../results";
import { indent, plural, printable } from "../text";
import { formatExplanation, stepLines } from "./explanation";

type Colours = ReturnType<typeof pc.createColors>;

export interface Obstacle {
  /** The first scenario that did not pass. */
  scenario: ScenarioResult;
  /** The application that it hands to the adapter. */
  definition: Definition;
  /** Its place in its stage, from 1, and the size of that. */
  place: number;
  size: number;
}

export interface Progress {
  subject: string;
  /** The stages that were passed before the obstacle, or all that were asked for. */
  passed: string[];
  obstacle?: Obstacle;
  /** The flags that choose the adapter again, as typed into a shell. */
  adapterFlags: string;
}

const CONTEXT_PATH_ADVICE = [
  "The adapter says that its applications lie at the root of their ports. Once your framework can serve under a",
  'prefix, give each application one, and take "underContextPath": false out of the adapter\'s info.',
];

/** One component a line, which is short enough to read and still JSON. */
const definitionLines = (definition: Definition): string[] =>
  Object.entries(definition).flatMap(([list, value]) => [
    `${list}:`,
    ...indent([value].flat().map((component) => JSON.stringify(component))),
  ]);

function neededBy({ scenario, definition }: Obstacle): string[] {
  const { id, name, file, line, steps } = scenario;
  return [
    `${id}  ${name}    ${file}:${line}`,
    ...indent([...steps.flatMap(stepLines), "", "The adapter is given:", ...indent(definitionLines(definition))]),
  ].map(printable);
}

function toDeclare(obstacle: Obstacle, missing: string[], { bold }: Colours): string[][] {
  // In the order of the schema, a component comes before its fields.
  const [capability = missing[0], meaning = ""] = [...allCapabilities()].find(([name]) => missing.includes(name)) ?? [];
  const others = missing.length > 1 ? ` It needs ${missing.length - 1} more after this one.` : "";
  const page = FIRST_STAGES.some((stage) => stage === obstacle.scenario.stage) ? "first-adapter" : "protocol-reference";
  return [
    [bold(`Declare next: ${capability}`), ...indent([meaning])],
    [`This scenario needs it.${others}`, "", ...neededBy(obstacle)],
    [
      "Have the adapter hand that to your framework, and add the name to its capabilities. In a helper, an action or",
      `an observation is declared by its entry. docs/${page}.md in the kit has the details.`,
    ],
  ];
}

function whatToDo(obstacle: Obstacle, { subject, adapterFlags }: Progress, colours: Colours): string[][] {
  const { scenario } = obstacle;
  const { message = "", missingCapabilities = [] } = scenario.problem ?? {};
  if (missingCapabilities.includes("underContextPath"))
    return [
      [colours.bold("Serve under a context path next"), ...indent(CONTEXT_PATH_ADVICE)],
      ["This scenario needs one.", "", ...neededBy(obstacle)],
    ];
  if (missingCapabilities.length > 0) return toDeclare(obstacle, missingCapabilities, colours);
  if (scenario.verdict === "unsupported")
    return [[colours.bold("The adapter declines this scenario:"), ...indent([printable(message)])], neededBy(obstacle)];
  return [
    [formatExplanation([scenario], subject, colours.isColorSupported)],
    [
      ...(scenario.verdict === "failed" ? ["Change the framework, and not its adapter, unless that is at fault."] : []),
      printable(`Run it alone: ${rerunAlone(`dispatch-tck run ${adapterFlags}`, scenario)}`),
    ],
  ];
}

function ending({ passed, adapterFlags }: Progress, { bold, green }: Colours): string[] {
  const all = passed.length === STAGE_NAMES.length;
  return [
    green(bold(all ? `All ${passed.length} stages are passed.` : `Passed: ${passed.join(", ")}.`)),
    printable(
      `For the other rules, the badge and the statement of a claim: ${toPaste(`dispatch-tck run ${adapterFlags}`)}`,
    ),
  ];
}

export function formatNext(progress: Progress, colour = false): string {
  const colours = pc.createColors(colour);
  const { subject, passed, obstacle } = progress;
  if (!obstacle) return [printable(subject), ...ending(progress, colours)].join("\n");
  const stage = obstacle.scenario.stage as StageName;
  const number = STAGE_NAMES.indexOf(stage) + 1;
  const following = STAGE_NAMES[number];
  const heading = [
    printable(subject),
    ...(passed.length > 0 ? [colours.green(`Passed ${plural(passed.length, "stage")}: ${passed.join(", ")}.`)] : []),
    `${colours.bold(`Stage ${number} of ${STAGE_NAMES.length}, ${stage}`)}: ${STAGES[stage]}.`,
    `It stops at scenario ${obstacle.place} of ${obstacle.size}.`,
  ];
  const onward = following ? ` If your framework is not meant to do this, go on with --stage ${following}.` : "";
  const blocks = [heading, ...whatToDo(obstacle, progress, colours), [`Then run \`next\` again.${onward}`]];
  return blocks.map((lines) => lines.join("\n")).join("\n\n");
}

import { ARROWS, BOXES, type Box, FRAME, partsOf } from "../../reporters";
import { code, table } from "./markdown";

const node = ({ id, title, name }: Box): string => `${id}["${title}<br><small>${partsOf(name).method}</small>"]`;
const isFramed = ({ row }: Box): boolean => row >= FRAME.first && row <= FRAME.last;

/** The diagram for GitHub. Not every viewer follows a link inside one, so a table repeats them. */
export function waySection(): string[] {
  const lines = [
    ...BOXES.filter((box) => !isFramed(box)).map(node),
    `subgraph ${FRAME.title}`,
    ...BOXES.filter(isFramed).map((box) => `  ${node(box)}`),
    "end",
    ...ARROWS.map(
      ({ from, to, label, around }) => `${from} ${around ? "-.->" : "-->"}${label ? `|${label}|` : ""} ${to}`,
    ),
    ...BOXES.map(({ id, feature }) => `click ${id} href "${feature}"`),
  ];
  const rows = BOXES.toSorted((one, other) => one.row - other.row).map(({ title, name, feature, when }) => [
    `${when ? `↳ on ${when}: ` : ""}[${title}](${feature})`,
    code(name),
  ]);
  return [
    ["```mermaid", "flowchart TD", ...lines.map((line) => `  ${line}`), "```"].join("\n"),
    table(["Box", "In Spring"], rows),
  ];
}

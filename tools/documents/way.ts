import { ARROWS, BOXES, type Box, FRAME, partsOf } from "../../reporters";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { code, table } from "./markdown";

const node = ({ id, title, name }: Box): string => `${id}["${title}<br><small>${partsOf(name).method}</small>"]`;
const isFramed = ({ row }: Box): boolean => row >= FRAME.first && row <= FRAME.last;

/**
 * The diagram for GitHub, which draws it in a frame from another host. A relative link inside it is dead there, and the
 * project has no fixed address for an absolute one. So the links stand in a table below it.
 */
export function waySection(catalogue: CatalogueEntry[]): string[] {
  const featureOf = ({ rule }: Box): string => {
    const entry = catalogue.find((one) => one.rule?.id === rule);
    if (!entry) throw new Error(`The diagram names the rule ${rule}, which has no scenario.`);
    return entry.file.replace("features/", "");
  };
  const lines = [
    ...BOXES.filter((box) => !isFramed(box)).map(node),
    `subgraph ${FRAME.title}`,
    ...BOXES.filter(isFramed).map((box) => `  ${node(box)}`),
    "end",
    ...ARROWS.map(
      ({ from, to, label, around }) => `${from} ${around ? "-.->" : "-->"}${label ? `|${label}|` : ""} ${to}`,
    ),
  ];
  const rows = BOXES.toSorted((one, other) => one.row - other.row).map((box) => [
    `${box.when ? `↳ on ${box.when}: ` : ""}[${box.title}](${featureOf(box)})`,
    code(box.name),
  ]);
  return [
    ["```mermaid", "flowchart TD", ...lines.map((line) => `  ${line}`), "```"].join("\n"),
    "Each box of the diagram has a row in this table, with a link to its feature.",
    table(["Box", "In Spring"], rows),
  ];
}

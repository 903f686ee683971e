import {
  allCapabilities,
  ERROR_KINDS,
  isReturn,
  protocolJsonSchema,
  REFUSAL_KINDS,
  type SchemaNode,
} from "../../protocol";
import { CAPABILITY_GROUPS, groupOf } from "../../reporters/capability-groups";
import { code, page, table } from "./markdown";

const schema = protocolJsonSchema();
const definitions = schema.$defs ?? {};
const capabilities = allCapabilities();

const byName = <T>(entries: [string, T][]): [string, T][] =>
  entries.toSorted(([one], [other]) => (one < other ? -1 : 1));

const meaningsTable = (heading: string, meanings: [string, string][]): string =>
  table(
    [heading, "Meaning"],
    meanings.map(([name, meaning]) => [code(name), meaning]),
  );

function typeOf(node: SchemaNode): string {
  if (node.$ref) return node.$ref.endsWith("/Action") ? "action" : "`body`, `view`, `entity` or `throw` action";
  if (node.items) return node.items.$ref ? "script" : `list of ${typeOf(node.items)}`;
  if (node.anyOf) return node.anyOf.map(typeOf).join(" or ");
  if (node.enum) return "choice";
  return node.type === "object" && !node.properties ? "map of strings" : String(node.type);
}

/** A row for each field and for each value of a choice. `owner` is the capability that the fields hang from. */
function fieldRows(parent: SchemaNode, owner: string, within = ""): string[][] {
  const needs = (name: string): string => {
    const capability = name.replace("do.observe.what", "observe");
    return capabilities.has(capability) ? code(capability) : "";
  };
  return Object.entries(parent.properties ?? {}).flatMap(([key, node]) => {
    if (key === "do") return [];
    const name = `${owner}.${key}`;
    const element = node.items ?? node;
    const required = parent.required?.includes(key) ? ", required" : "";
    const values = Object.entries(element.meanings ?? {}).map(([value, meaning]) => [
      code(`${within}${key}: "${value}"`),
      "",
      meaning,
      needs(`${name}.${value}`),
    ]);
    return [
      [code(within + key), typeOf(node) + required, node.description ?? "", needs(name)],
      ...values,
      ...fieldRows(element, name, `${within}${key}.`),
    ];
  });
}

function section(title: string, introduction: string, node: SchemaNode, owner: string): string[] {
  const rows = fieldRows(node, owner);
  const needs = capabilities.has(owner) ? ` Capability: ${code(owner)}.` : "";
  const fields = rows.length > 0 ? [table(["Field", "Type", "Meaning", "Capability"], rows)] : [];
  return [`### ${title}`, `${introduction}${needs}`, ...fields];
}

const componentSections = (): string[] =>
  byName(Object.entries(definitions.Definition?.properties ?? {})).flatMap(([list, node]) => {
    const component = node.items ?? node;
    return section(list, component.description ?? "", component, list);
  });

const actionSections = (returning: boolean): string[] =>
  byName((definitions.Action?.oneOf ?? []).map((action) => [action.properties?.do?.const ?? "", action])).flatMap(
    ([verb, action]) => {
      return isReturn({ do: verb } as Parameters<typeof isReturn>[0]) === returning
        ? section(verb, action.description ?? "", action, `do.${verb}`)
        : [];
    },
  );

/** Those that no row of the tables stands for. */
function furtherCapabilities(): [string, string][] {
  const tabled = new Set(["do", "observe", ...Object.keys(definitions.Definition?.properties ?? {})]);
  return [...capabilities].filter(([name]) => !tabled.has(name.replace(/\..*/, "")));
}

const groupSections = (): string[] =>
  CAPABILITY_GROUPS.flatMap(({ name, about }) => {
    const members = [...capabilities.keys()].filter((capability) => groupOf(capability).name === name);
    return [`### ${name}`, `${about}.`, members.toSorted().map(code).join(" · ")];
  });

function reference(): string {
  const blocks = [
    "# Protocol reference",
    "This page lists every component, action, capability and error kind of the adapter protocol. [protocol.md](protocol.md) explains how they fit together. `npm run generate` writes this page from the schemas in `protocol/`.",
    "## Capability groups",
    `The ${capabilities.size} capabilities fall into ${CAPABILITY_GROUPS.length} groups, listed here in the order in which one would build a dispatcher. Reports show these groups. An adapter declares capabilities one by one, and need not declare all of a group. The sections after this one say what each capability means.`,
    ...groupSections(),
    "## Components",
    "If a field has no capability of its own, an adapter must support it whenever it declares the field's component or action.",
    ...componentSections(),
    "## Actions that end a script",
    ...actionSections(true),
    "## Other actions",
    ...actionSections(false),
    "## Further capabilities",
    meaningsTable("Capability", furtherCapabilities()),
    "## Error kinds",
    "When the framework itself raises an error, an event of the trace names it by one of these kinds.",
    meaningsTable("Kind", byName(Object.entries(ERROR_KINDS))),
    "## Refusal kinds",
    "When the framework refuses to start an application, the adapter answers `POST /_tck/apps` with 422, and gives one of these kinds as `error`.",
    meaningsTable("Kind", Object.entries(REFUSAL_KINDS)),
  ];
  return page(blocks);
}

/** The files that are generated from the protocol's schemas, by their paths in the project. */
export function protocolDocuments(): Record<string, string> {
  return {
    "docs/protocol-reference.md": reference(),
    "protocol/protocol.schema.json": `${JSON.stringify(schema, null, 2)}\n`,
  };
}

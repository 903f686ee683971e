import type { Action, Definition } from "./definition";
import { JVM_FIELDS, JVM_PARTS, PATTERN_FIELDS } from "./definition/assembly";
import { SCHEMA_NODES, type SchemaNode } from "./json-schema";
import { PATTERN_CAPABILITIES, patternCapabilities } from "./pattern-capabilities";
import { VIEW_NAME_CAPABILITIES, viewNameCapabilities } from "./view-name-capabilities";

// A capability is named after the part of the definition that it stands for, and is derived from the schema.
// So whatever is added to the vocabulary is unsupported by older adapters, with no list to keep in step.

/** Capabilities that an assertion needs, or that no single field stands for. */
const SPECIAL = {
  "trace.error": "Events carry `error`.",
  "trace.dispatch": "Events carry `dispatch`.",
  "trace.request": "Events carry `request`.",
  underContextPath:
    'Each `baseUrl` has a path. An adapter has this undeclared, unless its info says `"underContextPath": false`.',
  contextPath: "The framework's container gets each path with the context path still on it, and serves that itself.",
  refusals: "A refusal at start-up has its neutral kind, and names the components at fault.",
  jvm: "Details that mean something only on the JVM.",
} as const;
export type SpecialCapability = keyof typeof SPECIAL;

/** Fields that come with their component or action. */
const IMPLIED_FIELDS = new Set(["do", "name", "script"]);

const resolve = (node: SchemaNode): SchemaNode =>
  (node.$ref && SCHEMA_NODES[node.$ref.slice("#/$defs/".length)]) || node;
const verbOf = (variant: SchemaNode): string => variant.properties?.do?.const ?? "";
const ACTIONS = new Map(SCHEMA_NODES.Action?.oneOf?.map((variant) => [verbOf(variant), variant]));
const choiceName = (prefix: string, value: string): string =>
  `${prefix.replace("do.observe.what", "observe")}.${value}`;

interface Field {
  key: string;
  capability: string;
  node: SchemaNode;
  /** Whether its mere presence needs a capability; a choice needs one for each value instead. */
  counts: boolean;
}

function listFields(parent: SchemaNode, prefix: string): Field[] {
  return Object.entries(parent.properties ?? {}).map(([key, node]) => {
    const name = prefix ? `${prefix}.${key}` : key;
    const implied = IMPLIED_FIELDS.has(key) || parent.required?.includes(key) || name === "settings";
    const capability = JVM_FIELDS.includes(name) ? "jvm" : name;
    return { key, node, capability, counts: !implied && !(node.items ?? node).enum };
  });
}

/** A prefix always stands for the same part of the schema. */
const fieldsByPrefix = new Map<string, Map<string, Field>>();

function fieldsOf(parent: SchemaNode, prefix: string): Map<string, Field> {
  const fields = fieldsByPrefix.get(prefix) ?? new Map(listFields(parent, prefix).map((field) => [field.key, field]));
  fieldsByPrefix.set(prefix, fields);
  return fields;
}

function collectNeeded(schema: SchemaNode, value: unknown, prefix: string, needed: Set<string>): void {
  const node = resolve(schema);
  if (node.items && Array.isArray(value)) {
    for (const item of value) collectNeeded(node.items, item, prefix, needed);
  } else if (node.enum) {
    needed.add(choiceName(prefix, String(value)));
  } else if (node.oneOf) {
    const action = value as Action;
    const verb = action.do;
    if (verb !== "observe") needed.add(`do.${verb}`);
    if (verb === "view") for (const capability of viewNameCapabilities(action.name)) needed.add(capability);
    collectNeeded(ACTIONS.get(verb) ?? {}, value, `do.${verb}`, needed);
  } else if (node.properties) {
    const fields = fieldsOf(node, prefix);
    for (const [key, present] of Object.entries(value as object)) {
      const field = fields.get(key);
      if (!field || present === undefined) continue;
      if (field.counts) needed.add(field.capability);
      collectNeeded(field.node, present, field.capability, needed);
    }
  }
}

const PATTERN_PLACES = PATTERN_FIELDS.map((field) => field.split("."));

function patternsOf(definition: Definition): string[] {
  const lists = definition as Record<string, Record<string, string | string[] | undefined>[] | undefined>;
  return PATTERN_PLACES.flatMap(([list = "", field = ""]) =>
    (lists[list] ?? []).flatMap((entry) => entry[field] ?? []),
  );
}

/** The capabilities that an adapter must declare to be given this definition. */
export function neededCapabilities(definition: Definition): string[] {
  const needed = new Set(patternsOf(definition).flatMap(patternCapabilities));
  collectNeeded(SCHEMA_NODES.Definition ?? {}, definition, "", needed);
  if (JVM_PARTS.some((part) => needed.has(part))) needed.add("jvm");
  return [...needed].sort();
}

function* describeFields(schema: SchemaNode, prefix: string): Generator<[string, string]> {
  const node = schema.items ?? schema;
  for (const value of node.enum ?? []) yield [choiceName(prefix, value), node.meanings?.[value] ?? ""];
  for (const field of fieldsOf(node, prefix).values()) {
    if (field.counts) yield [field.capability, field.node.description ?? field.node.items?.description ?? ""];
    yield* describeFields(field.node, field.capability);
  }
}

/** Every capability that this kit knows, with its meaning, in the order of the schema. */
export function allCapabilities(): Map<string, string> {
  const actions = (SCHEMA_NODES.Action?.oneOf ?? []).flatMap((variant) => {
    const name = `do.${verbOf(variant)}`;
    const own: [string, string][] = name === "do.observe" ? [] : [[name, variant.description ?? ""]];
    return [...own, ...describeFields(variant, name)];
  });
  return new Map([
    ...describeFields(SCHEMA_NODES.Definition ?? {}, ""),
    ...actions,
    ...Object.entries(PATTERN_CAPABILITIES),
    ...Object.entries(VIEW_NAME_CAPABILITIES),
    ...Object.entries(SPECIAL),
  ]);
}

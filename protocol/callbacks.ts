import { shown } from "./answers";
import type { Definition } from "./definition";
import { SCHEMA_NODES, type SchemaNode } from "./json-schema";

// The names under which calls are recorded are derived from the schema, as capabilities are. A callback is a field
// that holds a script, or is named in a description: "Recorded as `run`", or "the call `supply`".

const mentionedIn = (node: SchemaNode = {}): string[] =>
  [...JSON.stringify(node).matchAll(/(?:recorded as|the call) `(\w+)`/gi)].flatMap(([, name]) => name ?? []);

function callbacksIn(list: SchemaNode): string[] {
  const scripted = Object.entries(list.items?.properties ?? {}).flatMap(([field, { items }]) =>
    field !== "script" && items?.$ref?.endsWith("/Action") ? field : [],
  );
  return [...new Set([...mentionedIn(list), ...scripted])];
}

export const CALLBACKS_BY_LIST = new Map(
  Object.entries(SCHEMA_NODES.Definition?.properties ?? {}).map(([name, list]) => [name, callbacksIn(list)]),
);

/** Calls that an action records, under whichever name it is given. */
export const CALLS_OF_ACTIONS: readonly string[] = mentionedIn(SCHEMA_NODES.Action);

export const ALL_CALLBACKS: readonly string[] = [...new Set([...CALLBACKS_BY_LIST.values()].flat())];

/** The callbacks that each component of a definition can have, by its name. */
export function callbacksByComponent(definition: Definition): Map<string, readonly string[]> {
  const found = new Map<string, readonly string[]>();
  for (const [list, components] of Object.entries(definition)) {
    for (const component of Array.isArray(components) ? components : []) {
      if (!("name" in component)) continue;
      found.set(component.name, [...(found.get(component.name) ?? []), ...(CALLBACKS_BY_LIST.get(list) ?? [])]);
    }
  }
  return found;
}

export const noSuchCallback = (component: string, callback: string, known: readonly string[]): string =>
  `${shown(component)} has no callback ${shown(callback)}. It can have: ${known.join(", ") || "none"}.`;

import * as concepts from "./concepts";
import type { ConceptName } from "./definition/assembly";
import type { Concept } from "./definition/concept";

const CONCEPTS: Record<ConceptName, Concept> = { ...concepts };

const keys = (parts: object = {}): string[] => Object.keys(parts);

/** The names of all that a concept adds to a definition. Each of its capabilities is one of them, or lies below one. */
export function capabilityRoots(name: ConceptName): string[] {
  const { components, fields = {}, settings, observations, returns = [], effects = [] } = CONCEPTS[name];
  return [
    ...keys(components),
    ...Object.entries(fields).flatMap(([list, own]) => keys(own).map((field) => `${list}.${field}`)),
    ...keys(settings).map((setting) => `settings.${setting}`),
    ...keys(observations).map((what) => `observe.${what}`),
    ...[...returns, ...effects].map((action) => `do.${action.shape.do.value}`),
  ];
}

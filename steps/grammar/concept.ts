import type { Action, ComponentOf, ListName, Observable } from "../../protocol";
import type { Component, ComponentKind, Draft, FieldName, Fields } from "../draft";
import { ScenarioError } from "../failures";
import type { Keywords } from "./step";
import type { CheckedMeanings, Meanings } from "./values";
import "./words";

export interface Observation {
  what: Observable | "log";
  name?: string;
}

/** The fields that a component gets, which may depend on what it is. */
export type Trait = Fields | ((component: Component, draft: Draft) => Fields);

type FieldHolding<Value> = { [Name in FieldName]: Value extends Fields[Name] ? Name : never }[FieldName];

declare module "./values" {
  interface ParameterValues {
    component: ComponentKind;
    trait: Trait;
    property: FieldHolding<string>;
    quality: FieldHolding<boolean>;
    action: Action[];
    result: Action;
    observation: Observation;
  }
}

/** What one file of `concepts/` adds to the vocabulary. Each list of wordings joins the parameter of that name. */
export interface Phrases {
  components?: CheckedMeanings<ComponentKind>;
  traits?: CheckedMeanings<Trait>;
  /** The fields that `has the {property} {string}` sets, by their words. */
  properties?: Record<string, FieldHolding<string>>;
  /** The fields that `is {quality}` turns on, by their words. */
  qualities?: Record<string, FieldHolding<boolean>>;
  actions?: CheckedMeanings<Action[]>;
  results?: CheckedMeanings<Action>;
  observations?: CheckedMeanings<Observation>;
  steps?(keywords: Keywords): void;
}

/** Checks each function against the parameters of its phrase. */
export function phrases<C extends string, T extends string, A extends string, R extends string, O extends string>(
  written: Pick<Phrases, "properties" | "qualities" | "steps"> & {
    components?: Meanings<C, ComponentKind>;
    traits?: Meanings<T, Trait>;
    actions?: Meanings<A, Action[]>;
    results?: Meanings<R, Action>;
    observations?: Meanings<O, Observation>;
  },
): Phrases {
  return written as Phrases;
}

/** A component that starts with these fields. */
export const entryOf = <List extends ListName>(list: List, fields?: Partial<ComponentOf<List>>): ComponentKind => ({
  list,
  fields,
});

/** A component whose main callback is recorded from the start. */
export const watched = <List extends ListName>(
  list: List,
  main: keyof ComponentOf<List> & string,
  fields?: Partial<ComponentOf<List>>,
): ComponentKind => ({ list, fields: { [main]: [], ...fields }, main });

/** A component that is mapped to one `path`, whatever the method. */
export const entryAtPath = <List extends ListName>(list: List, fields?: Partial<ComponentOf<List>>): ComponentKind => ({
  ...entryOf(list, fields),
  routeFields({ methods, paths: [path, second] }) {
    if (methods || second) throw new ScenarioError("This kind of component takes one path, and no method.");
    return { path };
  },
});

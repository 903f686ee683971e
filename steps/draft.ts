import { z } from "zod";
import { type Action, type ComponentOf, type Definition, definitionSchema, type ListName } from "../protocol";
import { ScenarioError } from "./failures";

type AnyComponent = ComponentOf<ListName>;
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueOf<Union, Key extends PropertyKey> = Union extends unknown ? Union[Key & keyof Union] : never;

export type FieldName = KeysOf<AnyComponent>;
/** Fields of any component. Whether they fit the one that gets them is for the schema to judge. */
export type Fields = { [Name in FieldName]?: ValueOf<AnyComponent, Name> };

/** What a handler is mapped to. */
export interface Route {
  methods?: string[];
  paths: string[];
}

/** What a noun such as "exception resolver" stands for in a definition. */
export interface ComponentKind {
  list: ListName;
  /** The fields that it starts with. */
  fields?: object;
  /** The callback that a step means when it names none. */
  main?: string;
  /** The field in which other components name it, if they can belong to it. */
  ownerField?: FieldName;
  /** How it holds a route, if not as `methods` and `paths`. */
  routeFields?(route: Route): Fields;
  /** Values for fields that the schema demands, where no step gives one. */
  fallbacks?: Fields;
  /** Those of its fields that the schema allows, but that would have no effect on it. */
  idleFields?(fields: Fields): string[];
}

/** A component while the Given steps fill it in. The schema judges the result. */
export class Component {
  readonly fields: Record<string, unknown>;

  constructor(
    readonly name: string,
    readonly kind: ComponentKind,
  ) {
    this.fields = { name, ...(kind.fields && structuredClone(kind.fields)) };
  }

  /** The script of a callback, which exists from now on. */
  script(callback = this.kind.main): Action[] {
    if (!callback) throw new ScenarioError(`"${this.name}" has no script, so it can't be told to act.`);
    const field = callback === "handle" || callback === "run" ? "script" : callback;
    this.fields[field] ??= [];
    return this.fields[field] as Action[];
  }
}

/** The application that a scenario's Given steps describe. */
export class Draft {
  /** No part of the definition: the adapter chooses where an application lies. */
  needsContextPath = false;
  readonly settings: Record<string, unknown> = {};
  private readonly components = new Map<string, Component>();
  private readonly lists: Partial<Record<ListName, object[]>> = {};

  declare(kind: ComponentKind, name: string, route?: Route): Component {
    if (this.components.has(name)) throw new ScenarioError(`Two components are called "${name}". Rename one.`);
    const component = new Component(name, kind);
    Object.assign(component.fields, route && (kind.routeFields?.(route) ?? route));
    this.components.set(name, component);
    this.append(kind.list, component.fields);
    return component;
  }

  append(list: ListName, entry: object): void {
    this.lists[list] = [...(this.lists[list] ?? []), entry];
  }

  find(name: string): Component {
    const component = this.components.get(name);
    if (component) return component;
    const known = [...this.components.keys()].map((other) => `"${other}"`).join(", ");
    throw new ScenarioError(`No earlier step declares "${name}". Declared so far: ${known || "nothing"}.`);
  }

  /** A sentence for each component that has fields with no effect on it. */
  idleFields(): string[] {
    return [...this.components.values()].flatMap(({ name, kind, fields }) => {
      const idle = kind.idleFields?.(fields) ?? [];
      return idle.length > 0 ? `"${name}" ignores its ${idle.join(" and ")}. Leave that out.` : [];
    });
  }

  toDefinition(): Definition {
    for (const { kind, fields } of this.components.values())
      for (const [name, value] of Object.entries(kind.fallbacks ?? {})) fields[name] ??= structuredClone(value);
    const settings = Object.keys(this.settings).length > 0 ? { settings: this.settings } : {};
    const { data, error } = definitionSchema.safeParse({ ...this.lists, ...settings });
    if (data) return data;
    throw new ScenarioError(`The Given steps describe an application that can't exist:\n${z.prettifyError(error)}`);
  }
}

// What a file of `concepts/` is handed, and what it gives back.
import type {
  Action,
  ActionOf,
  ComponentOf,
  Definition,
  ListName,
  Profile,
  Recorder,
  Registered,
  ReturnAction,
  Script,
  SetupName,
  TraceEvent,
} from "../../protocol";
import type { ConceptName, PartOf } from "../../protocol/definition/assembly";
import type * as Library from "../../reference-impl";

/** One call of one component: what the library handed to it. A concept extends it with what only its own calls have. */
export interface Call {
  actor: string;
  request?: Library.Request;
  response?: Library.Response;
  /** It runs apart from any dispatch. */
  apart?: boolean;
  handler?: Library.Handler;
  error?: unknown;
  invocation?: Library.Invocation;
  result?: Library.ModelAndView;
  model?: Library.Model;
}

/** One application: its definition, the runner of its scripts, and the way from one concept to the others. */
export interface Stage {
  readonly definition: Definition;
  readonly recorder: Recorder;
  readonly profile: Profile;
  readonly setup: SetupName;
  /** Run when the application is deleted. */
  readonly cleanUps: (() => void)[];
  /** The components' names, by the objects that the library has for them. */
  readonly names: WeakMap<object, string>;
  /** Missing while it is being built. */
  application?: Library.ApplicationListener;
  all<List extends ListName>(list: List): ComponentOf<List>[];
  find<List extends ListName>(list: List, name: string): ComponentOf<List>;
  named<T extends object>(name: string, object: T): T;
  record(call: Call, callback: string, note?: Partial<TraceEvent>): void;
  /** Records a callback and runs its script, if it has one. Gives the action that returned a value. */
  run(call: Call, callback: string, script: Script | undefined): Promise<ReturnAction | undefined>;
  /** The same for a callback with no return value, to which `body` means "write this". */
  runWriting(call: Call, callback: string, script: Script | undefined): Promise<ReturnAction | undefined>;
  /** The value for the action that ended a method's script. The library decides what to do with it. */
  methodResult(call: Call, action: ReturnAction | undefined): unknown;
  /** The same for the library's interfaces that return a model-and-view. */
  modelAndView(action: ReturnAction | undefined): Library.ModelAndView | undefined;
  /** What all concepts add to one part of the application. Their lists are joined. */
  gather<Part extends keyof Parts>(part: Part, ...about: Parameters<Parts[Part]>): ReturnType<Parts[Part]>;
}

/** Lists those of a kind of strategy that belong in the registry that is being built. */
export type Register = <Described extends Registered, Strategy extends object>(
  all: Described[],
  factory: (described: Described) => Library.Factory<Strategy>,
) => Library.Registered<Strategy>[];

/** The parts of an application to which any concept may add. */
export interface Parts {
  container(): Partial<Library.BootContainerOptions>;
  /** Settings that the library knows by the same name reach it without this. */
  settings(): Library.BootSettings;
  /** The dispatcher's own registry. */
  registry(): Library.Registry;
  /** In `bare`, the mappings that join the default ones, which have the orders 0 and 1. */
  addedMappings(): Pick<Library.Registry, "mappings">;
  /** That or its parent. */
  strategies(register: Register): Library.Registry;
  /** With none described, the advice of the members that name no controller. */
  controller(described?: ComponentOf<"controllers">): Library.Controller;
  route(described: ComponentOf<"handlers">): Partial<Library.Route>;
  /** The callbacks of a built-in interceptor, in place of the scripted ones. */
  interceptor(described: ComponentOf<"interceptors">): Library.Interceptor;
  /** A plain servlet, or a simple controller. */
  servletLike(described: ComponentOf<"servlets" | "handlers">): { lastModified?(request: Library.Request): number };
  /** Filters that run around a scripted one, or inside it around the rest of the chain; or one that stands in its place. */
  filter(described: ComponentOf<"filters">): {
    outer?: Library.Filter[];
    inner?: Library.Filter[];
    builtIn?: Library.Filter;
  };
}

/** An effect returns this to end its script. */
export const END_SCRIPT = Symbol("end of script");

export type Effect<Given> = (action: Given, call: Call, stage: Stage) => unknown;

/** A returned value, in each form that it has. */
export interface Return<Given> {
  value?(action: Given, call: Call, stage: Stage): unknown;
  modelAndView?(action: Given, stage: Stage): Library.ModelAndView;
}

export type Observer = (call: Call & { request: Library.Request }, name: string, stage: Stage) => unknown;

export type Contributions = {
  [Part in keyof Parts]?: (stage: Stage, ...about: Parameters<Parts[Part]>) => ReturnType<Parts[Part]>;
} & {
  /** The word under which one of the library's objects is noted. */
  wordFor?(value: unknown): string | undefined;
  /** The capabilities that a profile or a set-up does not have. */
  lacks?(behaviour: Library.Behaviour, setup: SetupName): string[];
};

type Verbs<Name extends ConceptName, Part extends "effects" | "returns"> =
  PartOf<Name, Part> extends { shape: { do: { value: infer Verb extends Action["do"] } } }[] ? Verb : never;
type IfDeclared<Name extends ConceptName, Part extends "effects" | "returns" | "observations", Table> = [
  PartOf<Name, Part>,
] extends [never]
  ? unknown
  : Record<Part, Table>;

/** It must have exactly the actions and observations that the schema of the same name declares. */
export type Translation<Name extends ConceptName> = Contributions &
  IfDeclared<Name, "effects", { [Verb in Verbs<Name, "effects">]: Effect<ActionOf<Verb>> }> &
  IfDeclared<Name, "returns", { [Verb in Verbs<Name, "returns">]: Return<ActionOf<Verb>> }> &
  IfDeclared<Name, "observations", Record<keyof PartOf<Name, "observations">, Observer>>;

import type { IncomingMessage, ServerResponse } from "node:http";
import type {
  Action,
  ActionOf,
  ErrorKind,
  Observable,
  Profile,
  ReturnAction,
  Settings,
  SetupName,
} from "../../protocol";
import type { AnyCall, Application } from "./application";
import type { ErrorClass } from "./errors";

/** An action returns this to end its script, as `checkNotModified` may. */
export const END_SCRIPT = Symbol("end of script");

type Effect = Exclude<Action["do"], ReturnAction["do"] | "observe" | "throw" | "wait" | "complete">;

/** How to carry out each action. `setAttribute` and `removeAttribute` come here only if they have a `scope`. */
export type Actions<C extends AnyCall> = {
  [Verb in Effect]?: (action: ActionOf<Verb>, call: C, app: Application<C>) => unknown;
};

/** How to find each value that a script can observe. */
export type Observations<C extends AnyCall> = {
  [What in Observable]?: (call: C, name: string, app: Application<C>) => unknown;
};

export type Listener = (request: IncomingMessage, response: ServerResponse) => unknown;

/** A setting that is on or off. */
export type Switch = {
  [Name in keyof Settings]-?: Settings[Name] extends boolean | undefined ? Name : never;
}[keyof Settings];

/** All that is particular to one framework. */
export interface Framework<C extends AnyCall> {
  name: string;
  version: string;
  /** `spring-6.2` by default. */
  profile?: Profile;
  /** The set-up to be judged in; by default the one that the kit asks for. */
  setup?: SetupName;
  /** How many scenarios the kit may run at once; by default one. Applications must then share no state. */
  concurrency?: number;
  /** Each key of `actions` and `observations` is declared too, and so is all that scripts do by themselves. */
  capabilities: string[];
  /** Settings that the framework has on, with no switch. Each is declared, and a definition that turns it off is declined. */
  alwaysOn?: Switch[];
  actions: Actions<C>;
  observations: Observations<C>;
  /** The kind of one of the framework's own errors. */
  errorKind?(error: unknown): ErrorKind | undefined;
  /** The base of errors that declare or carry a status, if a property `status` is not how the framework learns of it. */
  errorWithStatus?(status: number, reason?: string): ErrorClass;
  /** Builds one application. Its requests arrive without the context path. May throw `Refusal` or `Unsupported`. */
  createApp(app: Application<C>): Listener | Promise<Listener>;
}

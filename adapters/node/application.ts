import type { IncomingMessage } from "node:http";
import type { ComponentOf, Definition, ListName, ReturnAction, Script } from "../../protocol";
import type { ScriptErrors } from "./errors";
import type { PatternSyntax } from "./patterns";

/** What the framework gave to a callback. Extend it with whatever your actions and observations need. */
export interface Call {
  /** The request that is being answered. */
  request: IncomingMessage;
  /** It is recorded with the call. */
  error?: unknown;
}

/** The same in a framework that is served by `fetchListener`. */
export interface FetchCall {
  request: Request;
  error?: unknown;
}

export type AnyCall = Call | FetchCall;

export interface Component {
  name: string;
  script?: Script;
}

/** One application under construction, and then the runner of its scripts. */
export interface Application<C extends AnyCall> {
  readonly definition: Definition;
  readonly errors: ScriptErrors;
  /** Goes before a path that the application sends back, as in a redirect. */
  readonly contextPath: string;
  /** Writes a static folder's files to disk, for as long as the application lives, and gives the folder's path. */
  folderOf(resources: Partial<ComponentOf<"resources">> & { files: Record<string, string> }): string;
  /** One of the definition's lists, in order. */
  all<List extends ListName>(list: List): ComponentOf<List>[];
  /**
   * The handlers or exception handlers of one controller, and then the exception handlers of advice that is limited to
   * it. With no name: those of every other advice, then of none.
   */
  ownedBy<List extends "handlers" | "exceptionHandlers">(list: List, controller?: string): ComponentOf<List>[];
  /** Paths in the framework's syntax. An empty list is one empty path. */
  rewrite(patterns: string[], syntax: PatternSyntax): string[];
  /** Undoes `rewrite`, for the observation `matchedPattern`. */
  originalPattern(rewritten: string): string;
  /** The test with which an error handler starts, in a framework that does not select handlers by type. */
  catches(handler: { catches: string }, error: unknown): boolean;
  /** Records a callback and runs its script, if it has one. Gives the action that returned a value. */
  run(component: Component, callback: string, call: C): Promise<ReturnAction | undefined>;
  /** The same for a callback that the framework does not await. Its script must not wait. */
  runSync(component: Component, callback: string, call: C): ReturnAction | undefined;
}

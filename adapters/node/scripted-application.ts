import type { IncomingMessage } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  type Action,
  type ComponentOf,
  type Definition,
  ERROR_KINDS,
  isReturn,
  type ListName,
  REQUEST_NUMBER_HEADER,
  type Recorder,
  type ReturnAction,
  type Script,
  type TraceEvent,
} from "../../protocol";
import type { Application, Call, Component } from "./application";
import { ScriptErrors } from "./errors";
import { END_SCRIPT, type Framework } from "./framework";
import { type PatternSyntax, rewritePattern } from "./patterns";
import { Deferred } from "./promises";

/** What scripts do by themselves, whatever the framework. */
export const SCRIPT_CAPABILITIES = [
  ...["do.throw", "do.wait", "do.setAttribute", "do.removeAttribute", "observe.attribute"],
  ...["errors", "errors.extends", "errors.cause", "trace.request", "trace.error"],
];

type Returned = ReturnAction | undefined;

function scriptOf(component: Component, callback: string): Script | undefined {
  if (callback === "handle" || callback === "run") return component.script ?? [];
  return (component as unknown as Record<string, Script | undefined>)[callback];
}

export class ScriptedApplication<C extends Call> implements Application<C> {
  readonly errors: ScriptErrors;
  private readonly attributes = new WeakMap<IncomingMessage, Map<string, unknown>>();
  private readonly deferreds = new Map<string, Deferred>();
  private readonly patterns = new Map<string, string>();

  constructor(
    private readonly framework: Framework<C>,
    readonly definition: Definition,
    private readonly recorder: Recorder,
    readonly contextPath: string,
  ) {
    this.errors = new ScriptErrors(definition.errors ?? [], framework.errorWithStatus);
  }

  all<List extends ListName>(list: List): ComponentOf<List>[] {
    return this.definition[list] ?? [];
  }

  ownedBy<List extends "handlers" | "exceptionHandlers">(list: List, controller?: string): ComponentOf<List>[] {
    const advices = this.all("controllers").flatMap(({ name, advice }) => (advice ? name : []));
    const owners = controller ? [controller].filter((name) => !advices.includes(name)) : [...advices, undefined];
    return owners.flatMap((owner) => this.all(list).filter((member) => member.controller === owner));
  }

  rewrite(patterns: string[], syntax: PatternSyntax): string[] {
    return (patterns.length > 0 ? patterns : [""]).map((pattern) => {
      const rewritten = rewritePattern(pattern, syntax);
      this.patterns.set(rewritten, pattern);
      return rewritten;
    });
  }

  originalPattern(rewritten: string): string {
    return this.patterns.get(rewritten) ?? rewritten;
  }

  catches({ catches }: { catches: string }, error: unknown): boolean {
    if (catches in ERROR_KINDS) return this.framework.errorKind?.(error) === catches;
    return catches === "any" || error instanceof this.errors.classOf(catches);
  }

  async run(component: Component, callback: string, call: C): Promise<Returned> {
    const end = this.recorder.begin();
    try {
      const steps = this.steps(component, callback, call);
      let step = steps.next();
      while (!step.done) step = steps.next(await step.value);
      return await this.eventual(step.value, call);
    } finally {
      // The framework's next callback may be a few promises away.
      setImmediate(end);
    }
  }

  runSync(component: Component, callback: string, call: C): Returned {
    const { done, value } = this.steps(component, callback, call).next();
    if (!done) throw new Error(`"${component.name}" can't wait in ${callback}, which is synchronous.`);
    return value;
  }

  /** Yields only where the script has to wait. */
  private *steps(component: Component, callback: string, call: C): Generator<Promise<unknown>, Returned, unknown> {
    const script = scriptOf(component, callback);
    if (!script) return undefined;
    const number = call.request.headers[REQUEST_NUMBER_HEADER];
    const record = (event: Omit<TraceEvent, "actor">): void =>
      this.recorder.record({ actor: component.name, request: number ? Number(number) : undefined, ...event });
    record({ call: callback, error: this.nameOf(call.error) });

    for (const action of script) {
      if (isReturn(action)) return action;
      const pending = this.perform(action, call);
      const outcome = pending instanceof Promise ? yield pending : pending;
      if (outcome === END_SCRIPT) break;
      if (action.do !== "observe") continue;
      record({ call: "observe", what: action.what, name: action.name, value: structuredClone(outcome ?? null) });
    }
    return undefined;
  }

  private perform(action: Exclude<Action, ReturnAction>, call: C): unknown {
    const attributes = this.attributes.get(call.request) ?? new Map<string, unknown>();
    this.attributes.set(call.request, attributes);
    if (action.do === "throw") throw this.errors.create(action.error);
    if (action.do === "wait") return this.recorder.waitFor(action.signal);
    if (action.do === "complete") return this.deferred(action.name).complete(action.result);
    if (action.do === "setAttribute" && !action.scope) return attributes.set(action.name, action.value);
    if (action.do === "removeAttribute" && !action.scope) return attributes.delete(action.name);
    if (action.do === "observe") {
      const { what, name = "" } = action;
      return what === "attribute" ? attributes.get(name) : this.framework.observations[what]?.(call, name, this);
    }
    const perform = this.framework.actions[action.do];
    if (!perform) throw new Error(`The adapter declares do.${action.do}, but has no such action.`);
    return perform(action as never, call, this);
  }

  private async eventual(returned: Returned, call: C): Promise<Returned> {
    if (returned?.do === "task") {
      await nextTurn();
      return this.run(this.all("tasks").find(({ name }) => name === returned.name) ?? returned, "run", call);
    }
    if (returned?.do !== "deferred") return returned;
    const result = await this.deferred(returned.name).result;
    if (result.do === "throw") throw this.errors.create(result.error);
    return result;
  }

  private deferred(name: string): Deferred {
    const deferred = this.deferreds.get(name) ?? new Deferred();
    this.deferreds.set(name, deferred);
    return deferred;
  }

  private nameOf(error: unknown): string | undefined {
    if (error === undefined) return undefined;
    return this.errors.nameOf(error) ?? this.framework.errorKind?.(error) ?? "other";
  }
}

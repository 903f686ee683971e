import { setImmediate as nextTurn } from "node:timers/promises";
import {
  type Action,
  type ComponentOf,
  type Definition,
  definitionSchema,
  type ErrorKind,
  isReturn,
  type ListName,
  type Recorder,
  type ReturnAction,
  StaticFiles,
  type TraceEvent,
} from "../../protocol";
import type { AnyCall, Application, Component } from "./application";
import { CallbackNames } from "./callback-names";
import { isErrorKind, ScriptErrors } from "./errors";
import type { Exchange, Exchanges } from "./exchanges";
import { callWatched, describeValue, fault } from "./faults";
import { END_SCRIPT, type Framework } from "./framework";
import { type PatternSyntax, rewritePattern } from "./patterns";
import { Deferred } from "./promises";

type Returned = ReturnAction | undefined;

const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

/** A framework may call the others when their request is long over. */
const WHILE_ANSWERING = ["before", "preHandle", "handle"];

export class ScriptedApplication<C extends AnyCall> implements Application<C> {
  readonly errors: ScriptErrors;
  readonly files = new StaticFiles();
  private readonly callbacks: CallbackNames;
  private readonly deferreds = new Map<string, Deferred>();
  private readonly patterns = new Map<string, string>();

  constructor(
    private readonly framework: Framework<C>,
    readonly definition: Definition,
    private readonly recorder: Recorder,
    readonly contextPath: string,
    private readonly exchanges: Exchanges,
  ) {
    this.callbacks = new CallbackNames(definition, recorder);
    this.errors = new ScriptErrors(definition.errors ?? [], framework.errorWithStatus);
  }

  folderOf(resources: Parameters<Application<C>["folderOf"]>[0]): string {
    return this.files.write(resources);
  }

  all<List extends ListName>(list: List): ComponentOf<List>[] {
    if (!(list in definitionSchema.shape)) throw fault(this.recorder, `A definition has no list "${list}".`);
    return this.definition[list] ?? [];
  }

  ownedBy<List extends "handlers" | "exceptionHandlers">(list: List, controller?: string): ComponentOf<List>[] {
    const advices = this.all("controllers").filter(({ advice }) => advice);
    const applying = advices.flatMap(({ name, advises }) => {
      const scopes: (string | undefined)[] = (list === "exceptionHandlers" && advises) || [undefined];
      return scopes.includes(controller) ? name : [];
    });
    const own = advices.some(({ name }) => name === controller) ? [] : [controller];
    const owners = controller ? [...own, ...applying] : [...applying, undefined];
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
    if (isErrorKind(catches)) return this.kindOf(error) === catches;
    return catches === "any" || error instanceof this.errors.classOf(catches);
  }

  async run(component: Component, callback: string, call: C): Promise<Returned> {
    const exchange = this.exchangeOf(call, callback);
    const end = this.recorder.begin();
    exchange.work++;
    try {
      const steps = this.steps(component, callback, call, exchange);
      let step = steps.next();
      while (!step.done) step = steps.next(await step.value);
      return await this.eventual(step.value, call);
    } finally {
      // The framework's next callback may be a few promises away.
      setImmediate(() => {
        exchange.work--;
        end();
      });
    }
  }

  runSync(component: Component, callback: string, call: C): Returned {
    const { done, value } = this.steps(component, callback, call, this.exchangeOf(call, callback)).next();
    if (done) return value;
    const advice = "Use app.run, or throw Unsupported from createApp for such a script.";
    throw fault(this.recorder, `"${component.name}" can't wait in ${callback}, which it runs with runSync. ${advice}`);
  }

  private exchangeOf(call: C, callback: string): Exchange {
    const found = this.exchanges.identify(call?.request);
    if (typeof found !== "string" && !(found.stale && WHILE_ANSWERING.includes(callback))) return found;
    const given = typeof found === "string" ? found : "an earlier request";
    const advice = "It must be the request that is being answered: Node's, or the Request from fetchListener.";
    throw fault(this.recorder, `In the call that it gave app.run for ${callback}, request is ${given}. ${advice}`);
  }

  /** Yields only where the script has to wait. */
  private *steps(
    component: Component,
    callback: string,
    call: C,
    { number, attributes }: Exchange,
  ): Generator<Promise<unknown>, Returned, unknown> {
    const script = this.callbacks.scriptOf(component, callback);
    if (!script) return undefined;
    const record = (event: Omit<TraceEvent, "actor">): void =>
      this.recorder.record({ actor: component.name, request: number, ...event });
    record({ call: callback, error: this.nameOf(call.error) });

    for (const action of script) {
      if (isReturn(action)) return action;
      const pending = this.perform(action, call, attributes);
      const outcome = pending instanceof Promise ? yield pending : pending;
      if (outcome === END_SCRIPT) break;
      if (action.do !== "observe") continue;
      record({ call: "observe", what: action.what, name: action.name, value: this.copy(action.what, outcome) });
    }
    return undefined;
  }

  private perform(action: Exclude<Action, ReturnAction>, call: C, attributes: Map<string, unknown>): unknown {
    if (action.do === "throw") throw this.errors.create(action.error);
    if (action.do === "wait") return this.recorder.waitFor(action.signal);
    if (action.do === "complete") return this.deferred(action.name).complete(action.result);
    if (action.do === "setAttribute" && !action.scope) return attributes.set(action.name, action.value);
    if (action.do === "removeAttribute" && !action.scope) return attributes.delete(action.name);
    const { actions, observations } = this.framework;
    if (action.do !== "observe") {
      return callWatched(
        this.recorder,
        `do.${action.do}`,
        actions[action.do]?.bind(actions, action as never, call, this),
      );
    }
    const { what, name = "" } = action;
    if (what === "attribute") return attributes.get(name);
    return callWatched(this.recorder, `observe.${what}`, observations[what]?.bind(observations, call, name, this));
  }

  /** An observed value as it is at this moment. */
  private copy(what: string, value: unknown): unknown {
    try {
      // JSON would quietly make an empty object of a Map, or of Headers.
      if (typeof value === "object" && Symbol.iterator in Object(value) && !isList(value)) throw new TypeError();
      return JSON.parse(JSON.stringify(value ?? null));
    } catch {
      throw fault(this.recorder, `Its code for observe.${what} gave ${describeValue(value)}, which is not JSON.`);
    }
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
    return this.errors.nameOf(error) ?? this.kindOf(error) ?? "other";
  }

  private kindOf(error: unknown): ErrorKind | undefined {
    try {
      return this.framework.errorKind?.(error);
    } catch (bug) {
      throw fault(this.recorder, `Its errorKind threw ${bug}`, bug);
    }
  }
}

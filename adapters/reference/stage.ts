import { AsyncLocalStorage } from "node:async_hooks";
import {
  type ActionOf,
  type ComponentOf,
  type Definition,
  isReturn,
  type ListName,
  type Profile,
  REQUEST_NUMBER_HEADER,
  type Recorder,
  type ReturnAction,
  type Script,
  type SetupName,
  type TraceEvent,
} from "../../protocol";
import type { ApplicationListener, ModelAndView, Request } from "../../reference-impl";
import { describeError } from "./concepts/errors";
import { responseOf } from "./support";
import { type Call, END_SCRIPT, type Parts, type Stage } from "./translation";
import { contributorsTo, EFFECTS, OBSERVERS, RETURNS, TRANSLATIONS } from "./translations";

/** For callbacks that are handed no request. One for all applications, since Node keeps each instance for good. */
export const currentRequest = new AsyncLocalStorage<Request>();

const withDigits = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? String(value) : value);

/** Copies, too: a value must not change after it was noted. */
function plain(value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries([...value].map(([name, entry]) => [name, plain(entry)]));
  const word = TRANSLATIONS.map(({ wordFor }) => wordFor?.(value)).find(Boolean);
  return word ?? JSON.parse(JSON.stringify(value ?? null, withDigits));
}

export class ScriptedStage implements Stage {
  readonly names = new WeakMap<object, string>();
  readonly cleanUps: (() => void)[] = [];
  application?: ApplicationListener;

  constructor(
    readonly definition: Definition,
    readonly recorder: Recorder,
    readonly profile: Profile,
    readonly setup: SetupName,
  ) {}

  all<List extends ListName>(list: List): ComponentOf<List>[] {
    return this.definition[list] ?? [];
  }

  find<List extends ListName>(list: List, name: string): ComponentOf<List> {
    const found = this.all(list).find((component) => "name" in component && component.name === name);
    if (!found) throw new Error(`${list} has no "${name}".`);
    return found;
  }

  named<T extends object>(name: string, object: T): T {
    this.names.set(object, name);
    return object;
  }

  record(
    { actor, request = currentRequest.getStore(), apart, error }: Call,
    call: string,
    note?: Partial<TraceEvent>,
  ): void {
    const number = request?.header(REQUEST_NUMBER_HEADER);
    this.recorder.record({
      actor,
      call,
      request: number === undefined ? undefined : Number(number),
      dispatch: apart ? undefined : request?.dispatchType,
      ...(note ?? (error === undefined ? {} : describeError(error))),
    });
  }

  async run(call: Call, callback: string, script: Script | undefined): Promise<ReturnAction | undefined> {
    if (!script) return undefined;
    this.record(call, callback);
    for (const action of script) {
      if (isReturn(action)) return action;
      const outcome = await (action.do === "observe"
        ? this.observe(action, call)
        : EFFECTS[action.do](action, call, this));
      if (outcome === END_SCRIPT) break;
    }
    return undefined;
  }

  async runWriting(call: Call, callback: string, script: Script | undefined): Promise<ReturnAction | undefined> {
    const returned = await this.run(call, callback, script);
    if (returned?.do === "body") responseOf(call).write(returned.text);
    return returned;
  }

  methodResult(call: Call, action: ReturnAction | undefined): unknown {
    return action && RETURNS[action.do].value?.(action, call, this);
  }

  modelAndView(action: ReturnAction | undefined): ModelAndView | undefined {
    return action && RETURNS[action.do].modelAndView?.(action, this);
  }

  gather<Part extends keyof Parts>(part: Part, ...about: Parameters<Parts[Part]>): ReturnType<Parts[Part]> {
    const whole: Record<string, unknown> = {};
    for (const contribute of contributorsTo(part)) {
      const contribution = contribute(this, ...about) ?? {};
      for (const key in contribution) {
        const [earlier, value] = [whole[key], contribution[key]];
        // A user leaves an empty list out, and that puts the library's own defaults to the test.
        if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) continue;
        whole[key] = Array.isArray(earlier) ? earlier.concat(value) : value;
      }
    }
    return whole as ReturnType<Parts[Part]>;
  }

  private async observe({ what, name }: ActionOf<"observe">, call: Call): Promise<void> {
    const found = await OBSERVERS[what]({ ...call, request: call.request as Request }, name ?? "", this);
    this.record(call, "observe", { what, name, value: plain(found) });
  }
}

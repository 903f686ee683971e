import type { Definition, Recorder, Script } from "../../protocol";
import { ALL_CALLBACKS, CALLS_OF_ACTIONS, callbacksByComponent, noSuchCallback } from "../../protocol/callbacks";
import type { Component } from "./application";
import { describeValue, fault } from "./faults";

const OF_FIELD_SCRIPT = ["handle", "run", "handleReturnValue"];
const WITHOUT_SCRIPT = ["supply", "resolveArgument", "destroy"];

/** An adapter that makes filters and interceptors one kind of hook may ask each for both names. */
const COUNTERPARTS = new Map([
  ["before", ["preHandle"]],
  ["preHandle", ["before"]],
  ["after", ["postHandle", "afterCompletion"]],
  ["postHandle", ["after"]],
  ["afterCompletion", ["after"]],
]);

/** Finds a callback's script. A wrong name is a fault, as it would look like a callback that was never called. */
export class CallbackNames {
  private readonly known: Map<string, readonly string[]>;
  private readonly asked = new Set<string>();

  constructor(
    definition: Definition,
    private readonly recorder: Recorder,
  ) {
    this.known = callbacksByComponent(definition);
  }

  scriptOf(component: Component, callback: string): Script | undefined {
    if (typeof component?.name !== "string") {
      throw fault(this.recorder, `It gave app.run ${describeValue(component)} in place of a component.`);
    }
    this.check(component.name, callback);
    if (OF_FIELD_SCRIPT.includes(callback)) return component.script ?? [];
    const field: unknown = Reflect.get(component, callback);
    if (Array.isArray(field)) return field;
    return field !== undefined || WITHOUT_SCRIPT.includes(callback) ? [] : undefined;
  }

  private check(name: string, callback: string): void {
    const known = this.known.get(name) ?? ALL_CALLBACKS;
    this.asked.add(`${name} ${callback}`);
    if (known.includes(callback) || CALLS_OF_ACTIONS.includes(callback)) return;

    const complain = (): Error => fault(this.recorder, noSuchCallback(name, callback, known));
    const counterparts = COUNTERPARTS.get(callback)?.filter((other) => known.includes(other)) ?? [];
    if (counterparts.length === 0) throw complain();
    const end = this.recorder.begin();
    setImmediate(() => {
      if (!counterparts.some((other) => this.asked.has(`${name} ${other}`))) complain();
      end();
    });
  }
}

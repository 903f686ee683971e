import { DispatchError } from "../container";
import { type Argument, adviceOf, type Invocation, type ObjectType, type SimpleType } from "../contracts";
import { parseSegment } from "../patterns";
import { type Offered, offeredValues, uncapitalised } from "./binding-values";
import { convert, mismatch } from "./conversion";

function disallowedFields({ setup, controller }: Invocation): (field: string) => boolean {
  const binder = { disallowed: [] as string[] };
  for (const { binderInitialisers = [] } of [...adviceOf(setup), controller]) {
    for (const initialise of binderInitialisers) initialise(binder);
  }
  const patterns = binder.disallowed.map((pattern) => parseSegment(pattern.toLowerCase()));
  return (field) => patterns.some((pattern) => pattern.matches(field.toLowerCase(), new Map()));
}

/** Other names under which a form speaks of a field, strongest first. Each counts only if the field is not sent. */
const STAND_INS: [pattern: RegExp, value: (sent: Offered, type: SimpleType) => Offered][] = [
  // A default.
  [/^!(.*)/, (sent) => sent],
  // A sign that the field was on the form, as a checkbox sends nothing unless it is ticked.
  [/^_(.*)/, (_sent, type) => (type === "boolean" ? ["false"] : [])],
  // The way in which scripts send an array.
  [/^(.*)\[\]$/, (sent) => sent],
];

async function bind(target: Record<string, unknown>, { name, fields }: ObjectType, call: Invocation): Promise<void> {
  const fieldFor = (sent: string): string | undefined =>
    [sent, uncapitalised(sent)].find((field) => Object.hasOwn(fields, field));
  const offered = await offeredValues(call);
  for (const [pattern, value] of STAND_INS) {
    for (const [sent, values] of [...offered]) {
      const meant = pattern.exec(sent)?.[1];
      const field = meant && !offered.has(meant) && fieldFor(meant);
      if (field) offered.set(meant, value(values, fields[field] as SimpleType));
    }
  }

  const isDisallowed = disallowedFields(call);
  for (const [sent, values] of offered) {
    const field = fieldFor(sent);
    if (field === undefined || isDisallowed(field)) continue;
    try {
      if (values === "unusable") throw mismatch(field, fields[field]);
      target[field] = convert(field, values, fields[field], call.setup.behaviour);
    } catch (error) {
      throw new DispatchError("bad-binding", `The request can't be bound onto a ${name}. ${(error as Error).message}`);
    }
  }
}

function created({ name, type = "text" }: Argument, { controller, setup }: Invocation): unknown {
  if (controller.sessionAttributes?.includes(name)) {
    const kind = setup.behaviour.blamesSessionForMissingEntry ? "session-required" : "illegal-state";
    throw new DispatchError(kind, `"${name}" should be in the session, and is not.`);
  }
  if (type === "text") return "";
  if (typeof type === "object") return {};
  throw new DispatchError("illegal-state", `"${name}" is not in the model, and only a text or an object can be made.`);
}

/** The model's entry of the argument's name, which is made if there is none. An object has the request bound onto it. */
export async function modelAttribute(argument: Argument, call: Invocation): Promise<unknown> {
  const { name, type = "text" } = argument;
  const held = call.model.get(name) ?? created(argument, call);
  call.model.set(name, held);
  if (typeof held === "string") return convert(name, [held], type, call.setup.behaviour);
  if (typeof type === "object") await bind(held as Record<string, unknown>, type, call);
  return held;
}

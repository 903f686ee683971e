import { DispatchError } from "../../container";
import { type Argument, adviceFor, type Invocation, type ObjectType, PATH_VARIABLES } from "../../contracts";
import { parseSegment } from "../../patterns";
import { convert } from "../conversion/conversion";
import { type Offered, offeredValues } from "./binding-values";
import { type Field, fieldAt } from "./field-paths";
import { checkedObject } from "./validation";

function disallowedFields({ setup, controller }: Invocation): (field: string) => boolean {
  const binder = { disallowed: [] as string[] };
  for (const { binderInitialisers = [] } of [...adviceFor(setup, controller), controller]) {
    for (const initialise of binderInitialisers) initialise(binder);
  }
  const patterns = binder.disallowed.map((pattern) => parseSegment(pattern.toLowerCase()));
  return (field) => patterns.some((pattern) => pattern.matches(field.toLowerCase(), new Map()));
}

/** Other names under which a form speaks of a field, strongest first. Each counts only if the field is not sent. */
const STAND_INS: [pattern: RegExp, value: (sent: Offered, type: Field["type"]) => Offered][] = [
  // A default.
  [/^!(.*)/, (sent) => sent],
  // A sign that the field was on the form, as a checkbox sends nothing unless it is ticked.
  [/^_(.*)/, (_sent, type) => (type === "boolean" ? ["false"] : [])],
  // The way in which scripts send an array.
  [/^(.*)\[\]$/, (sent) => sent],
];

/** Gives the fields whose values do not fit. */
async function bind(target: Record<string, unknown>, type: ObjectType, call: Invocation): Promise<string[]> {
  const offered = await offeredValues(call);
  for (const [pattern, value] of STAND_INS) {
    for (const [sent, values] of [...offered]) {
      const meant = pattern.exec(sent)?.[1];
      const field = meant && !offered.has(meant) && fieldAt(meant, type);
      if (field) offered.set(meant, value(values, field.type));
    }
  }

  const isDisallowed = disallowedFields(call);
  return [...offered].flatMap(([sent, values]) => {
    const field = fieldAt(sent, type);
    if (!field || (!type.immutable && isDisallowed(field.name))) return [];
    const place = field.reach(target);
    if (values === "unusable") return field.name;
    try {
      place(convert(values, field, call.setup));
      return [];
    } catch {
      return field.name;
    }
  });
}

function created({ name, type = "text" }: Argument, { controller, request, setup }: Invocation): unknown {
  if (controller.sessionAttributes?.includes(name)) {
    const kind = setup.behaviour.blamesSessionForMissingEntry ? "session-required" : "illegal-state";
    throw new DispatchError(kind, `"${name}" should be in the session, and is not.`);
  }
  if (typeof type === "object") return {};
  const sent = [PATH_VARIABLES.get(request)?.get(name), request.parameters.get(name)].find((text) => text?.trim());
  if (sent && setup.settings.conversionService) return sent;
  if (type === "text") return "";
  throw new DispatchError("illegal-state", `"${name}" is not in the model, and only a text or an object can be made.`);
}

/** The model's entry of the argument's name, which is made if there is none. An object has the request bound onto it. */
export async function modelAttribute(argument: Argument, call: Invocation): Promise<unknown> {
  const { name, type = "text" } = argument;
  const held = call.model.get(name) ?? created(argument, call);
  call.model.set(name, held);
  if (typeof held === "string") return convert([held], argument, call.setup);
  if (typeof type !== "object") return held;
  const unbound = await bind(held as Record<string, unknown>, type, call);
  return checkedObject(argument, held, unbound, call);
}

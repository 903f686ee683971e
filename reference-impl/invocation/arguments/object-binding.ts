import { DispatchError, type Fault } from "../../container";
import {
  type Argument,
  type Binder,
  type Invocation,
  type ObjectType,
  objectOf,
  PATH_VARIABLES,
  type Setup,
} from "../../contracts";
import { convert, mismatch } from "../conversion/conversion";
import { binderFor, fieldFilter } from "./binders";
import { type Offered, offeredValues } from "./binding-values";
import { type Field, fieldAt } from "./field-paths";
import { asDeclared } from "./files";
import { checkedObject } from "./validation";

/** What a field gets that was on the form and sent nothing. */
const CLEARED = "cleared";

function emptyValueOf({ name, type }: Field): unknown {
  if (name.endsWith("]")) return null;
  if (type === "boolean") return false;
  if (type === "list" || type === "files") return [];
  return type === "map" ? Object.create(null) : undefined;
}

type Sent = Offered | typeof CLEARED;

/** Other names under which a form speaks of a field, strongest first. Each counts only if the field is not sent. */
const STAND_INS: [pattern: RegExp, value: (sent: Sent) => Sent, only?: Field["type"]][] = [
  // A default.
  [/^!(.*)/, (sent) => sent],
  // A sign that the field was on the form, as a checkbox or a list of choices sends nothing unless something is chosen.
  [/^_(.*)/, () => CLEARED],
  // The way in which scripts send an array.
  [/^(.*)\[\]$/, (sent) => sent],
  // The marker of such an array.
  [/^_(.*)\[\]$/, () => CLEARED, "list"],
];

function fieldValue(sent: Sent, field: Field, binder: Binder, setup: Setup): unknown {
  if (sent === CLEARED) return emptyValueOf(field);
  if (Array.isArray(sent)) return convert(sent, field, setup, binder);
  // Only a conversion service makes do with the first of several.
  if (sent === "unusable" || (field.type === "file" && sent.files.length > 1 && !setup.settings.conversionService))
    throw mismatch(field, setup);
  return asDeclared(sent.files, field, setup);
}

const misfit = ({ name }: Field, sent: Sent): Fault => ({
  message: "The value does not fit the field's type.",
  field: name,
  rejected: Array.isArray(sent) ? sent.join(",") : undefined,
  unbound: true,
});

/** Gives a fault for each value that does not fit its field. */
async function bind(
  target: Record<string, unknown>,
  type: ObjectType,
  binder: Binder,
  call: Invocation,
): Promise<Fault[]> {
  const offered: Map<string, Sent> = await offeredValues(call);
  for (const [pattern, value, only] of STAND_INS) {
    for (const [sent, values] of [...offered]) {
      const meant = pattern.exec(sent)?.[1];
      const field = meant && !offered.has(meant) && fieldAt(meant, type);
      if (field && (only ?? field.type) === field.type) offered.set(meant, value(values));
    }
  }

  const mayBind = fieldFilter(binder);
  return [...offered].flatMap(([sent, values]) => {
    const field = fieldAt(sent, type);
    if (!field || (!type.immutable && !mayBind(sent, field.name))) return [];
    const place = field.reach(target);
    try {
      place(fieldValue(values, field, binder, call.setup));
      return [];
    } catch {
      return misfit(field, values);
    }
  });
}

function created({ name, type = "text" }: Argument, { controller, request, setup }: Invocation): unknown {
  if (controller.sessionAttributes?.includes(name)) {
    const kind = setup.behaviour.blamesSessionForMissingEntry ? "session-required" : "illegal-state";
    throw new DispatchError(kind, `"${name}" should be in the session, and is not.`);
  }
  if (typeof type === "object") return objectOf(type, {});
  const sent = [PATH_VARIABLES.get(request)?.get(name), request.parameters.get(name)].find((text) => text?.trim());
  if (sent && setup.settings.conversionService) return sent;
  if (type === "text") return "";
  throw new DispatchError("illegal-state", `"${name}" is not in the model, and only a text or an object can be made.`);
}

/** The model's entry of the argument's name, which is made if there is none. An object has the request bound onto it. */
export async function modelAttribute(argument: Argument, call: Invocation): Promise<unknown> {
  const { name, type = "text" } = argument;
  const binder = binderFor(name, call);
  const isNew = !call.model.has(name);
  const held = call.model.get(name) ?? created(argument, call);
  call.model.set(name, held);
  if (typeof held === "string") return convert([held], argument, call.setup, binder);
  if (typeof type !== "object") return held;
  // An immutable object can't be made without its values.
  const binds = !argument.unbound || (isNew && type.immutable);
  const unbound = binds ? await bind(held as Record<string, unknown>, type, binder, call) : [];
  return checkedObject(argument, held, unbound, call);
}

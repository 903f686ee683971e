import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DispatchError, type Fault } from "../../container";
import {
  type Argument,
  adviceFor,
  BindingErrors,
  errorsOf,
  type Invocation,
  type Settings,
  type Validator,
} from "../../contracts";

/** Sorted. A fault of the whole object counts as the field with the empty name. */
export const fieldsIn = (faults: Fault[]): string[] => [...new Set(faults.map(({ field = "" }) => field))].sort();

/** An object that could not be bound or is not valid. A method that takes the errors gets it all the same. */
export class InvalidObject extends DispatchError {
  constructor(
    name: string,
    readonly value: unknown,
    faults: Fault[],
  ) {
    const fields = fieldsIn(faults);
    super("bad-binding", `"${name}" has errors in: ${fields.join(", ")}.`, { fields, faults });
  }
}

export const isValidated = ({ validated, schema, type, from }: Argument): boolean =>
  validated ?? (schema !== undefined && (typeof type === "object" || from === "body" || from === "part"));

export const checksSchemas = ({ validation, globalValidator }: Settings): boolean =>
  validation === true && !globalValidator;

const valueAt = (whole: unknown, keys: PropertyKey[]): unknown =>
  keys.reduce((outer, key) => (outer instanceof Map ? outer.get(key) : Object(outer)[key]), whole);

export async function faultsIn(value: unknown, schema: StandardSchemaV1 | undefined): Promise<Fault[]> {
  const issues = (await schema?.["~standard"].validate(value))?.issues ?? [];
  return issues.map(({ message, path = [] }) => {
    const keys = path.map((step) => (typeof step === "object" ? step.key : step));
    return keys.length > 0
      ? { message, field: keys.map(String).join("."), rejected: valueAt(value, keys) }
      : { message };
  });
}

function validatorsFor({ setup, controller }: Invocation): Validator[] {
  const added = [...adviceFor(setup, controller), controller].flatMap(({ validators = [] }) => validators);
  return setup.settings.globalValidator ? [setup.settings.globalValidator, ...added] : added;
}

/** The calls whose objects leave their schemas to the check of the whole call. */
export const CHECKED_WHOLE = new WeakSet<Invocation>();

async function validate({ schema }: Argument, value: unknown, object: string, call: Invocation): Promise<Fault[]> {
  const faults = checksSchemas(call.setup.settings) && !CHECKED_WHOLE.has(call) ? await faultsIn(value, schema) : [];
  for (const validator of validatorsFor(call)) {
    for (const { field, message } of (await validator(value, object)) ?? [])
      faults.push(field ? { message, field, rejected: valueAt(value, field.split(".")) } : { message });
  }
  return faults;
}

/** Nothing in a request names its body, so that goes by its type. */
export const objectNameOf = ({ name, from, type }: Argument): string =>
  typeof type === "object" && (from === "body" || from === undefined) ? type.name : name;

/** Validates an object that has been bound or read, and puts its errors into the model, with those of its binding. */
export async function checkedObject(
  argument: Argument,
  value: unknown,
  unbound: Fault[],
  call: Invocation,
): Promise<unknown> {
  const { name } = argument;
  const object = objectNameOf(argument);
  const invalid = value !== undefined && isValidated(argument) ? await validate(argument, value, object, call) : [];
  // A field that could not be bound is not blamed again for being empty.
  const others = invalid.filter(({ field }) => !unbound.some((fault) => fault.field === field));
  const faults = [...unbound, ...others].map((fault) => ({ ...fault, object }));
  // The argument that takes the errors looks at the model's last entry.
  call.model.delete(errorsOf(name));
  call.model.set(errorsOf(name), new BindingErrors(fieldsIn(faults), faults, object));
  if (faults.length > 0) throw new InvalidObject(name, value, faults);
  return value;
}

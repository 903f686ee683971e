import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DispatchError } from "../../container";
import { type Argument, BindingErrors, Body, errorsOf, type Invocation, type Route, type Setup } from "../../contracts";

/** An object that could not be bound or is not valid. A method that takes the errors gets it all the same. */
export class InvalidObject extends DispatchError {
  constructor(
    name: string,
    readonly value: unknown,
    fields: string[],
  ) {
    super("bad-binding", `"${name}" has errors in: ${fields.join(", ")}.`, { fields });
  }
}

async function faultsIn(value: unknown, schema: StandardSchemaV1 | undefined): Promise<string[]> {
  const issues = (await schema?.["~standard"].validate(value))?.issues ?? [];
  return issues.map(({ path = [] }) => path.map((step) => String(Object(step).key ?? step)).join("."));
}

/** Validates an object that has been bound or read, and puts its errors into the model, with those of its binding. */
export async function checkedObject(
  { name, schema }: Argument,
  value: unknown,
  unbound: string[],
  { model, setup }: Invocation,
): Promise<unknown> {
  const invalid = value !== undefined && setup.settings.validation ? await faultsIn(value, schema) : [];
  const fields = [...new Set([...unbound, ...invalid])].sort();
  // The argument that takes the errors looks at the model's last entry.
  model.delete(errorsOf(name));
  model.set(errorsOf(name), new BindingErrors(fields));
  if (fields.length > 0) throw new InvalidObject(name, value, fields);
  return value;
}

export const validatesMethods = ({ settings, behaviour }: Setup): boolean =>
  settings.validation === true && behaviour.validatesMethods;

/** The arguments that are no objects. One that is missing meets any constraint. */
export async function checkArguments({ arguments: declared = [] }: Route, { args }: Invocation): Promise<void> {
  for (const { name, type, schema } of declared) {
    if (typeof type === "object" || args[name] === undefined || (await faultsIn(args[name], schema)).length === 0)
      continue;
    throw new DispatchError("invalid-value", `The value of "${name}" breaks its constraint.`);
  }
}

export async function checkReturnValue({ name, returns }: Route, value: unknown): Promise<void> {
  if (value instanceof Body && (await faultsIn(value.content, returns)).length > 0)
    throw new DispatchError("invalid-value", `What "${name}" returned breaks its constraint.`, { status: 500 });
}

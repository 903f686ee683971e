import { DispatchError, type Request } from "../container";
import { adviceOf, type Invocation, type ObjectType, PATH_VARIABLES } from "../contracts";
import { parseSegment } from "../patterns";
import { convert } from "./conversion";

/** A lazy resolver has not yet added the fields of a multipart body. */
export async function parameterValues(request: Request, name: string): Promise<string[]> {
  await request.state.uploads?.parts();
  return request.parameters.getAll(name);
}

function disallowedFields({ setup, controller }: Invocation): (field: string) => boolean {
  const binder = { disallowed: [] as string[] };
  for (const { binderInitialisers = [] } of [...adviceOf(setup), controller]) {
    for (const initialise of binderInitialisers) initialise(binder);
  }
  const patterns = binder.disallowed.map((pattern) => parseSegment(pattern.toLowerCase()));
  return (field) => patterns.some((pattern) => pattern.matches(field.toLowerCase(), new Map()));
}

async function valuesFor({ request, setup }: Invocation, field: string): Promise<string[]> {
  const parameters = await parameterValues(request, field);
  const fallback =
    PATH_VARIABLES.get(request)?.get(field) ??
    (setup.behaviour.bindsHeadersToObjects ? request.header(field) : undefined);
  return parameters.length > 0 || fallback === undefined ? parameters : [fallback];
}

/** Binds the request onto the model's object `name`, which is made if there is none. */
export async function bindObject(call: Invocation, name: string, { fields }: ObjectType): Promise<unknown> {
  if (!call.model.has(name) && call.controller.sessionAttributes?.includes(name)) {
    throw new DispatchError("illegal-state", `"${name}" should be in the session, and is not.`);
  }
  const target = (call.model.get(name) ?? {}) as Record<string, unknown>;
  call.model.set(name, target);

  const isDisallowed = disallowedFields(call);
  for (const [field, type] of Object.entries(fields)) {
    const values = await valuesFor(call, field);
    if (values.length === 0 || isDisallowed(field)) continue;
    try {
      target[field] = convert(field, values, type);
    } catch (error) {
      throw new DispatchError("bad-binding", `The request can't be bound onto "${name}". ${(error as Error).message}`);
    }
  }
  return target;
}

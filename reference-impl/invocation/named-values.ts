import { DispatchError, type Request } from "../container";
import { type Argument, BOUND_PATH_VARIABLES, type Invocation, PATH_VARIABLES } from "../contracts";
import { convert, mismatch } from "./conversion";

/** The argument's value, from the texts that the request has under its name. */
function namedValue(argument: Argument, sent: string[], { setup: { behaviour } }: Invocation): unknown {
  const { name, type = "text", from } = argument;
  const converted = (values: string[]): unknown => convert(name, values, type, behaviour);
  if (argument.default !== undefined) {
    if (sent.join() === "") return converted([argument.default]);
    return converted(sent) ?? (behaviour.defaultsBlankValues ? converted([argument.default]) : undefined);
  }
  const value = converted(sent);
  if (value !== undefined || argument.optional) return value;
  if (from !== "path") throw new DispatchError("missing-value", `The request has no value for "${name}".`);
  const status = sent.length > 0 && behaviour.blamesClientForBlankVariable ? 400 : undefined;
  throw new DispatchError("missing-path-variable", `The path has no value for "${name}".`, { status });
}

const listed = (text: string | undefined): string[] => (text === undefined ? [] : [text]);

export function pathVariable(argument: Argument, call: Invocation): unknown {
  const { request } = call;
  const value = namedValue(argument, listed(PATH_VARIABLES.get(request)?.get(argument.name)), call);
  BOUND_PATH_VARIABLES.set(request, new Map(BOUND_PATH_VARIABLES.get(request)).set(argument.name, value));
  return value;
}

/** With a lazy resolver, this is where a broken upload fails. */
export async function parameterValues(request: Request, name: string): Promise<string[]> {
  await request.state.uploads?.parts();
  return (await request.readParameters()).getAll(name);
}

/** Files under the argument's name come before any text, and only a list can hold them. */
export async function parameter(argument: Argument, call: Invocation): Promise<unknown> {
  const { name, type } = argument;
  const { request, setup } = call;
  const sent = await parameterValues(request, name);
  const parts = await request.state.uploads?.parts();
  const files = parts?.files.filter(({ field }) => field === name);
  if (files?.length) {
    if (type === "list") return files;
    throw mismatch(name, type);
  }
  const bracketed = sent.length === 0 && setup.behaviour.readsBracketedParameters;
  return namedValue(argument, bracketed ? request.parameters.getAll(`${name}[]`) : sent, call);
}

export const header = (argument: Argument, call: Invocation): unknown =>
  namedValue(argument, call.request.headerValues(argument.name), call);

export const cookie = (argument: Argument, call: Invocation): unknown =>
  namedValue(argument, listed(call.request.cookie(argument.name)), call);

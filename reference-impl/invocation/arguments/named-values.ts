import { DispatchError, type Request } from "../../container";
import {
  type Argument,
  BOUND_PATH_VARIABLES,
  type Invocation,
  MATRIX_VARIABLES,
  PATH_VARIABLES,
} from "../../contracts";
import { convert, mismatch } from "../conversion/conversion";
import { binderFor } from "./binders";
import { asDeclared, filesByName } from "./files";

function withoutValue({ name, type, primitive }: Argument): unknown {
  if (!primitive) return undefined;
  if (type === "boolean") return false;
  throw new DispatchError("illegal-state", `"${name}" is optional and primitive, and is missing. Give it a default.`);
}

/** The argument's value, from the texts that the request has under its name. */
function namedValue(argument: Argument, sent: string[], call: Invocation): unknown {
  const { name, from, primitive } = argument;
  const { setup } = call;
  const { behaviour } = setup;
  const converted = (values: string[]): unknown => {
    const value = convert(values, argument, setup, binderFor(name, call));
    if (value === undefined && primitive && values.length > 0) throw mismatch(argument, setup);
    return value;
  };
  if (argument.default !== undefined) {
    if (sent.join() === "") return converted([argument.default]);
    return converted(sent) ?? (behaviour.defaultsBlankValues ? converted([argument.default]) : undefined);
  }
  const value = converted(sent);
  if (value !== undefined) return value;
  if (argument.optional) return withoutValue(argument);
  if (from !== "path") throw new DispatchError("missing-value", `The request has no value for "${name}".`);
  const status = sent.length > 0 && behaviour.blamesClientForBlankVariable ? 400 : undefined;
  throw new DispatchError("missing-path-variable", `The path has no value for "${name}".`, { status });
}

const listed = (text: string | undefined): string[] => (text === undefined ? [] : [text]);

export function pathVariable(argument: Argument, call: Invocation): unknown {
  const { request } = call;
  const value = namedValue(argument, listed(PATH_VARIABLES.get(request)?.get(argument.name)), call);
  BOUND_PATH_VARIABLES.set(request, [...(BOUND_PATH_VARIABLES.get(request) ?? []), [argument.name, value]]);
  return value;
}

/** With a lazy resolver, this is where a broken upload fails. */
export async function parameterValues(request: Request, name: string): Promise<string[]> {
  await request.state.uploads?.parts();
  return (await request.readParameters()).getAll(name);
}

/** Files under the argument's name come before any text. A list can hold them too. */
export async function parameter(argument: Argument, call: Invocation): Promise<unknown> {
  const { name, type } = argument;
  const { request, setup } = call;
  const sent = await parameterValues(request, name);
  const files = request.state.uploads && (await filesByName(request)).get(name);
  if (files) return type === "list" ? files : asDeclared(files, argument, setup);
  if (type === "file" || type === "files") return namedValue(argument, [], call);
  const bracketed = sent.length === 0 && setup.behaviour.readsBracketedParameters;
  return namedValue(argument, bracketed ? request.parameters.getAll(`${name}[]`) : sent, call);
}

export const header = (argument: Argument, call: Invocation): unknown =>
  namedValue(argument, call.request.headerValues(argument.name), call);

export const cookie = (argument: Argument, call: Invocation): unknown =>
  namedValue(argument, listed(call.request.cookie(argument.name)), call);

export function matrixVariable(argument: Argument, call: Invocation): unknown {
  const [segment, other] = MATRIX_VARIABLES.get(call.request)?.filter((sent) => sent.has(argument.name)) ?? [];
  if (other) throw new DispatchError("bad-binding", `Several segments have a matrix variable "${argument.name}".`);
  return namedValue(argument, segment?.getAll(argument.name) ?? [], call);
}

/** A text is converted, as a parameter would be. Anything else is taken as it is. */
export function attribute(argument: Argument, call: Invocation): unknown {
  const { name, from, optional } = argument;
  const held = (from === "attribute" ? call.request.attributes : call.request.session)?.get(name);
  if (held === undefined && !optional) throw new DispatchError("missing-attribute", `There is no attribute "${name}".`);
  return typeof held === "string" ? namedValue(argument, [held], call) : (held ?? withoutValue(argument));
}

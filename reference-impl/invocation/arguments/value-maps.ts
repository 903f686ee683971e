import { type Argument, type Invocation, PATH_VARIABLES } from "../../contracts";
import { groupedByName } from "../../http/grouping";

function asMap({ type }: Argument, values: URLSearchParams): Map<string, unknown> {
  const groups = groupedByName(values);
  return type === "multimap" ? groups : new Map([...groups].map(([name, [first]]) => [name, first]));
}

export async function allParameters(argument: Argument, { request }: Invocation): Promise<unknown> {
  await request.state.uploads?.parts();
  return asMap(argument, await request.readParameters());
}

/** By their names in lower case. */
export const allHeaders = (argument: Argument, { request }: Invocation): unknown =>
  asMap(argument, new URLSearchParams(request.headerLines));

export const allVariables = (_argument: Argument, { request }: Invocation): unknown =>
  new Map(PATH_VARIABLES.get(request));

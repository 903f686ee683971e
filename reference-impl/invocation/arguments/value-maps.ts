import { type Argument, type Invocation, PATH_VARIABLES } from "../../contracts";
import { groupedByName } from "../../http/grouping";
import { filesByName } from "./files";

const MULTIMAPS: Argument["type"][] = ["multimap", "fileMultimap", "headers"];

const asMap = ({ type }: Argument, groups: Map<string, unknown[]>): Map<string, unknown> =>
  MULTIMAPS.includes(type) ? groups : new Map([...groups].map(([name, [first]]) => [name, first]));

export async function allParameters(argument: Argument, { request }: Invocation): Promise<unknown> {
  const files = await filesByName(request);
  const wantsFiles = argument.type === "fileMap" || argument.type === "fileMultimap";
  return asMap(argument, wantsFiles ? files : groupedByName(await request.readParameters()));
}

/** By their names in lower case. */
export const allHeaders = (argument: Argument, { request }: Invocation): unknown =>
  asMap(argument, groupedByName(request.headerLines));

export const allVariables = (_argument: Argument, { request }: Invocation): unknown =>
  new Map(PATH_VARIABLES.get(request));

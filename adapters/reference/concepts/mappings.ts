import type { Mapping } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";
import { handlerName, interceptorsOf } from "./interceptors";

function mapping(
  stage: Stage,
  { name, kind, defaultHandler, lazy, getHandler }: Mapping,
): library.Factory<library.HandlerMapping> {
  const options = { defaultHandler, interceptors: interceptorsOf(stage, name) };
  const listed = stage.all("handlers").filter((handler) => handler.mapping === name);
  const table = listed.flatMap((handler) => handler.paths.map((path): [string, string] => [path, handler.name]));
  const create = {
    annotation: library.annotationMapping(options),
    componentName: library.componentNameMapping(options),
    table: library.tableMapping({ ...options, table, lazy }),
  }[kind];
  return (setup) => {
    const real = create(setup);
    return {
      ...real,
      find: (request) => stage.run({ actor: name, request }, "getHandler", getHandler).then(() => real.find(request)),
    };
  };
}

/** Any mapping in a bare registry replaces the defaults, so those are registered along with one that is added. */
function withAddedMappings(stage: Stage): library.Registry {
  const { mappings: added } = stage.setup === "bare" ? stage.gather("addedMappings") : {};
  if (!added) return {};
  const usual = stage.definition.mappings
    ? []
    : [library.componentNameMapping(), library.annotationMapping(), library.functionMapping()];
  return { mappings: [...usual.map((create, order) => ({ create, order })), ...added] };
}

export default {
  registry: withAddedMappings,
  strategies: (stage, register) => ({
    mappings: register(stage.all("mappings"), (described) => mapping(stage, described)),
  }),
  observations: {
    pathVariables: ({ request }) => library.PATH_VARIABLES.get(request),
    matchedPattern: ({ request }) => library.MATCHED_PATTERN.get(request),
    matchedHandler: ({ request }) => handlerName(library.MATCHED_HANDLER.get(request)),
    parsedPath: ({ request }) => library.LOOKUP_PATH.get(request),
    mappingNamed: ({ request }, name) =>
      library.STRATEGIES.get(request)
        ?.mappings.map((mapping) => mapping.named?.(name)?.name)
        .find(Boolean),
  },
} satisfies Translation<"mappings">;

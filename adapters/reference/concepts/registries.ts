import { allCapabilities, type Registered } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Register, Stage, Translation } from "../translation";

function strategiesIn(stage: Stage, places: Registered["registry"][]): library.Registry {
  const register: Register = (all, factory) =>
    all
      .filter(({ registry }) => places.includes(registry))
      .map((described) => ({
        ...described,
        create: (setup) => stage.named(described.name, factory(described)(setup)),
      }));
  return stage.gather("strategies", register);
}

/** The definition's components. Which of them are used, and in what order, is up to the library. */
function buildRegistry(stage: Stage): library.Registry {
  const isRefresh = stage.application?.dispatcher() !== undefined;
  const strategies = strategiesIn(stage, isRefresh ? [undefined, "refreshed"] : [undefined]);
  const others = stage.gather("registry");
  return { ...strategies, ...others, mappings: [...(strategies.mappings ?? []), ...(others.mappings ?? [])] };
}

/** The registry that the dispatcher is handed, or the locations at which it can find it. */
export function registrySource(stage: Stage): library.ApplicationOptions["configuration"] {
  const { configurations } = stage.definition;
  if (!configurations) return () => buildRegistry(stage);
  const loaderOf = (actor: string) => () => {
    stage.record({ actor }, "load");
    return buildRegistry(stage);
  };
  return Object.fromEntries(configurations.map(({ name }) => [name, loaderOf(name)]));
}

const shared = perStage(
  (stage) => new Map<string, unknown>([[library.ROOT_REGISTRY, strategiesIn(stage, ["parent"])]]),
);

export default {
  container: (stage) => ({ shared: shared(stage) }),
  lacks: (_behaviour, setup) =>
    setup === "bare"
      ? []
      : [
          "configurations",
          "settings.contextConfigLocation",
          "do.refresh",
          ...[...allCapabilities().keys()].filter((name) => name.endsWith(".registry.refreshed")),
        ],
  effects: { refresh: (_action, _call, { application }) => application?.dispatcher()?.refresh() },
  observations: {
    exposed({ request }, name, stage) {
      const found = library.STRATEGIES.get(request)?.[name as keyof library.Strategies];
      return found && (stage.names.get(found) ?? "built-in");
    },
    publishedRegistry({ request }, name, stage) {
      const published = shared(stage).get(library.publishedRegistry(name));
      return published && (published === library.STRATEGIES.get(request)?.registry ? "own" : "other");
    },
  },
} satisfies Translation<"registries">;

import type { Registered } from "../../../protocol";
import * as library from "../../../reference-impl";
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
export function buildRegistry(stage: Stage): library.Registry {
  const isRefresh = stage.dispatcher !== undefined;
  return {
    ...strategiesIn(stage, isRefresh ? [undefined, "refreshed"] : [undefined]),
    ...stage.gather("registry"),
    parent: strategiesIn(stage, ["parent"]),
  };
}

export default {
  effects: { refresh: (_action, _call, { dispatcher }) => dispatcher?.refresh() },
  observations: {
    exposed({ request }, name, stage) {
      const found = library.STRATEGIES.get(request)?.[name as keyof library.Strategies];
      return found && (stage.names.get(found) ?? "built-in");
    },
  },
} satisfies Translation<"registries">;

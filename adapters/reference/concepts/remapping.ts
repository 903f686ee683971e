import * as library from "../../../reference-impl";
import { requestOf } from "../support";
import type { Call, Translation } from "../translation";

const strategiesOf = (call: Call): library.Strategies => library.STRATEGIES.get(requestOf(call)) as library.Strategies;

export default {
  effects: {
    map({ name, path }, call) {
      const { registry, mappings } = strategiesOf(call);
      const route = registry.routes?.find((candidate) => candidate.name === name);
      if (!route) throw new Error(`"${name}" is no handler method without a controller.`);
      for (const mapping of mappings) mapping.register?.({ ...route, paths: [path] });
    },
    unmap({ name }, call) {
      for (const mapping of strategiesOf(call).mappings) mapping.unregister?.(name);
    },
  },
} satisfies Translation<"remapping">;

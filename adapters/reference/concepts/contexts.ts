import * as library from "../../../reference-impl";
import { needed, perStage } from "../support";
import type { Translation } from "../translation";

const kept = perStage((): { context?: library.ScopedAttributes } => ({}));

const ownContext = (): library.RequestContext | undefined =>
  library.currentContext() as library.RequestContext | undefined;

export default {
  effects: {
    onDestroy({ name, on }, call, stage) {
      const scope = on === "handler" ? call.invocation?.scope : library.currentContext();
      needed(scope, "scope").onDestroy(name, () => stage.record({ actor: name }, "destroy"));
    },
    keepContext: (_action, _call, stage) => Object.assign(kept(stage), { context: library.currentContext() }),
    spawn: ({ name }, call, stage) =>
      library.spawn(() =>
        stage.run({ ...call, actor: name, apart: true }, "run", stage.find("tasks", name).script ?? []),
      ),
  },
  observations: {
    contextOwner(_call, _name, stage) {
      const context = library.currentContext();
      return context && (stage.names.get(context) ?? "dispatcher");
    },
    contextRequestPath: () => ownContext()?.request.path,
    contextStatus: () => ownContext()?.response.status,
    contextAttribute: (_call, name) => library.currentContext()?.get(name, "request"),
    contextSessionAttribute: (_call, name) => library.currentContext()?.get(name, "session"),
    keptAttribute: (_call, name, stage) => needed(kept(stage).context, "kept context").get(name, "request"),
  },
} satisfies Translation<"contexts">;

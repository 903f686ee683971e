import type { Translation } from "../translation";
import { scriptedMethods } from "./servlets";

export default {
  settings(stage) {
    const [takeover] = stage.all("takeovers");
    const [hook] = stage.all("setUpHooks");
    return {
      takeover: takeover && { name: takeover.name, methods: scriptedMethods(stage, takeover) },
      setUpStrategies:
        hook &&
        ((setup, asUsual) => {
          stage.record({ actor: hook.name }, "setUp");
          return asUsual(hook.parentOnly ? { ...setup, registry: setup.registry.parent ?? {} } : setup);
        }),
    };
  },
} satisfies Translation<"dispatchers">;

import * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

const controllersOf = (stage: Stage): library.MappedViewController[] =>
  stage.all("viewControllers").map(({ name: _name, target, ...others }) => ({ ...others, redirect: target }));

export default {
  settings: (stage) => (stage.setup === "boot" ? { viewControllers: controllersOf(stage) } : {}),
  addedMappings: (stage) =>
    stage.definition.viewControllers
      ? { mappings: [{ order: 2, create: library.viewControllerMapping(controllersOf(stage)) }] }
      : {},
} satisfies Translation<"viewControllers">;

import { StaticFiles } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Translation } from "../translation";

const foldersOf = perStage((stage): library.StaticFolder[] => {
  const files = new StaticFiles();
  stage.cleanUps.push(() => files.remove());
  return stage
    .all("resources")
    .map((folder) => ({ path: folder.path, location: files.write(folder), cacheSeconds: folder.cacheSeconds }));
});

export default {
  settings: (stage) => (stage.setup === "boot" ? { staticFolders: foldersOf(stage) } : {}),
  registry(stage) {
    if (stage.setup === "boot" || foldersOf(stage).length === 0) return {};
    // Any mapping in the registry replaces the defaults, so those are registered along with this one.
    const usual = stage.definition.mappings ? [] : [library.componentNameMapping(), library.annotationMapping()];
    return {
      mappings: [...usual, library.resourceMapping(foldersOf(stage))].map((create) => ({
        create,
        order: library.LATE_ORDER,
      })),
    };
  },
} satisfies Translation<"resources">;

import { StaticFiles } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Translation } from "../translation";

const foldersOf = perStage((stage): library.StaticFolder[] => {
  const files = new StaticFiles();
  stage.cleanUps.push(() => files.remove());
  return stage.all("resources").map((folder) => {
    const { name, path, lastModified, cacheSeconds, cacheDirectives } = folder;
    const further = stage.all("furtherLocations").filter((location) => location.folder === name);
    const location = [folder, ...further].map((place) => files.write({ files: place.files, lastModified }));
    return { path, location, cacheSeconds, cacheControl: cacheDirectives };
  });
});

export default {
  settings: (stage) => (stage.setup === "boot" ? { staticFolders: foldersOf(stage) } : {}),
  addedMappings: (stage) =>
    foldersOf(stage).length > 0
      ? { mappings: [{ order: library.LATE_ORDER, create: library.resourceMapping(foldersOf(stage)) }] }
      : {},
} satisfies Translation<"resources">;

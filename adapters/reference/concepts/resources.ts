import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Stage, Translation } from "../translation";

const LATE = 2 ** 31 - 2;

function onDisk(
  stage: Stage,
  { path, files, lastModified, cacheSeconds }: ComponentOf<"resources">,
): library.StaticFolder {
  const around = mkdtempSync(join(tmpdir(), "dispatch-tck-static-"));
  stage.cleanUps.push(() => rmSync(around, { recursive: true, force: true }));
  const location = join(around, "public");
  for (const [name, content] of Object.entries(files)) {
    const file = join(location, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    if (lastModified !== undefined) utimesSync(file, new Date(lastModified), new Date(lastModified));
  }
  return { path, location, cacheSeconds };
}

const foldersOf = perStage((stage) => stage.all("resources").map((described) => onDisk(stage, described)));

export default {
  settings: (stage) => ({ staticFolders: foldersOf(stage) }),
  registry(stage) {
    if (stage.setup === "boot" || foldersOf(stage).length === 0) return {};
    // Any mapping in the registry replaces the defaults, so those are registered along with this one.
    const usual = stage.definition.mappings ? [] : [library.componentNameMapping(), library.annotationMapping()];
    return {
      mappings: [...usual, library.resourceMapping(foldersOf(stage))].map((create) => ({ create, order: LATE })),
    };
  },
} satisfies Translation<"resources">;

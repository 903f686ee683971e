import { join } from "node:path";
import { StaticFiles } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Translation } from "../translation";

const diskOf = perStage((stage) => {
  const disk = new StaticFiles();
  stage.cleanUps.push(() => disk.remove());
  return disk;
});

export default {
  returns: {
    file: {
      value: ({ name, text }, _call, stage) =>
        library.body(library.file(join(diskOf(stage).write({ files: { [name]: text } }), name))),
    },
  },
} satisfies Translation<"files">;

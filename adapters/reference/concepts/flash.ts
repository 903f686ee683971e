import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  strategies: (stage, register) => ({
    flashManagers: register(stage.all("flashManagers"), (described) => () => library.sessionFlashManager(described)),
  }),
  observations: {
    inputFlash: ({ request }) => library.INPUT_FLASH.get(request),
    outputFlash: ({ request }) => library.OUTPUT_FLASH.get(request),
  },
} satisfies Translation<"flash">;

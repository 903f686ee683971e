import type { Translation } from "../translation";
import { scriptedMethods } from "./servlets";

export default {
  settings(stage) {
    const [takeover] = stage.all("takeovers");
    return { takeover: takeover && { name: takeover.name, methods: scriptedMethods(stage, takeover) } };
  },
} satisfies Translation<"dispatchers">;

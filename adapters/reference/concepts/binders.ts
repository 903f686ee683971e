import type { Translation } from "../translation";
import { membersOf } from "./controllers";

export default {
  controller: (stage, described) => ({
    binderInitialisers: membersOf(stage.all("binders"), described).map(
      ({ disallows, allows, attribute }) =>
        (binder) => {
          if (attribute !== undefined && attribute !== binder.target) return;
          if (disallows.length > 0) binder.disallowed = disallows;
          if (allows) binder.allowed = allows;
        },
    ),
  }),
} satisfies Translation<"binders">;

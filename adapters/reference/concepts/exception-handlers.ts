import { callOf } from "../support";
import type { Translation } from "../translation";
import { membersOf } from "./controllers";
import { errorTypes } from "./errors";
import { runMethod } from "./handlers";

export default {
  controller: (stage, described) => ({
    exceptionHandlers: membersOf(stage.all("exceptionHandlers"), described).map(
      ({ name, catches, responseStatus, script }) => ({
        name,
        responseStatus,
        catches: errorTypes(stage).caughtBy(catches),
        arguments: [{ name: "error", type: { name: "error", fields: {} } }],
        handle: (invocation) => runMethod(stage, { ...callOf(name, invocation), error: invocation.args.error }, script),
      }),
    ),
  }),
} satisfies Translation<"exceptionHandlers">;

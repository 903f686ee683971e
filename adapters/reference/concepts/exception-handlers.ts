import type { ComponentOf } from "../../../protocol";
import type * as library from "../../../reference-impl";
import { callOf } from "../support";
import type { Stage, Translation } from "../translation";
import { membersOf } from "./controllers";
import { errorTypes } from "./errors";
import { runMethod } from "./handlers";

function exceptionHandler(stage: Stage, described: ComponentOf<"exceptionHandlers">): library.ExceptionHandler {
  const { name, catches, alsoCatches = [], produces, takesHandler, overrides, responseStatus, script } = described;
  return {
    name,
    responseStatus,
    catches: [catches, ...alsoCatches].map((type) => errorTypes(stage).caughtBy(type)),
    produces,
    takesHandler,
    overrides,
    arguments: [{ name: "error", type: { name: "error", fields: {} } }],
    handle(invocation) {
      const { error, handler } = invocation.args as { error: unknown; handler?: library.Handler };
      return runMethod(stage, { ...callOf(name, invocation), error, handler }, script);
    },
  };
}

export default {
  controller: (stage, described) => ({
    exceptionHandlers: membersOf(stage.all("exceptionHandlers"), described).map((own) => exceptionHandler(stage, own)),
  }),
  lacks: ({ negotiatesExceptionHandlers }) => (negotiatesExceptionHandlers ? [] : ["exceptionHandlers.produces"]),
} satisfies Translation<"exceptionHandlers">;

import type { ComponentOf } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Call, Stage, Translation } from "../translation";
import { contentOf } from "./converters";

interface AdviceCall extends Call {
  body?: unknown;
}

function advice(stage: Stage, described: ComponentOf<"bodyAdvice">): library.BodyAdvice {
  const callback =
    (name: Exclude<keyof typeof described, "name">) =>
    async (body: unknown, { request }: library.Invocation) => {
      const call: AdviceCall = { actor: described.name, request, body };
      return contentOf(await stage.run(call, name, described[name]));
    };
  return {
    beforeRead: (invocation) => callback("beforeRead")(undefined, invocation),
    afterRead: callback("afterRead"),
    emptyBody: callback("emptyBody"),
    beforeWrite: callback("beforeWrite"),
  };
}

export default {
  settings: (stage) => ({ bodyAdvice: stage.all("bodyAdvice").map((described) => advice(stage, described)) }),
  observations: { advisedBody: ({ body }: AdviceCall) => body },
} satisfies Translation<"bodyAdvice">;

import type * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

const aspectsOf = (stage: Stage, controller?: string): library.Aspect[] =>
  stage
    .all("aspects")
    .filter((described) => described.controller === controller)
    .map(({ name: actor, before, after }) => async ({ request }, proceed) => {
      await stage.run({ actor, request }, "before", before);
      let error: unknown;
      try {
        return await proceed();
      } catch (thrown) {
        error = thrown;
        throw thrown;
      } finally {
        await stage.run({ actor, request, error }, "after", after);
      }
    });

export default {
  route: (stage, { controller }) => ({ aspects: aspectsOf(stage, controller) }),
} satisfies Translation<"aspects">;

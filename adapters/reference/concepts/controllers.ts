import type { ComponentOf } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Stage, Translation } from "../translation";

/** The members of one controller. With none described, those that name no controller. */
export const membersOf = <Member extends { controller?: string }>(
  all: Member[],
  described?: ComponentOf<"controllers">,
): Member[] => all.filter((member) => member.controller === described?.name);

function controller(stage: Stage, described: ComponentOf<"controllers">): library.Controller {
  const { name, path, unmarked, advice, order, prototype } = described;
  let made = 0;
  return {
    name,
    path,
    unmarked,
    advice,
    order,
    prototype,
    create: () => ++made,
    ...stage.gather("controller", described),
  };
}

export default {
  registry: (stage) => ({
    controllers: [
      ...stage.all("controllers").map((described) => controller(stage, described)),
      { advice: true, ...stage.gather("controller") },
    ],
  }),
  // The members that name no controller have the only instance of theirs.
  observations: {
    instance: ({ invocation }) => invocation && (invocation.instance ?? (invocation.controller.create ? undefined : 1)),
  },
} satisfies Translation<"controllers">;

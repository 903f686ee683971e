import { Unsupported } from "../../../protocol";
import type { Translation } from "../translation";

const ONLY_IN_BOOT = [
  ...["Message", "StackTrace", "BindingErrors"].map((part) => `settings.errorsShow${part}`),
  ...["settings.errorPath", "errorDescribers", "controllers.answersErrors"],
];

export default {
  controller: (_stage, described) => ({ answersErrors: described?.answersErrors }),
  settings(stage) {
    const [describer, another] = stage.all("errorDescribers");
    if (another) throw new Unsupported("The members of the answer come from one describer.");
    if (!describer) return {};
    return {
      describeError: (usual) => ({
        ...Object.fromEntries(Object.entries(usual).filter(([name]) => !describer.omits.includes(name))),
        ...describer.entries,
      }),
    };
  },
  lacks: (_behaviour, setup) => (setup === "boot" ? [] : ONLY_IN_BOOT),
} satisfies Translation<"errorAnswers">;

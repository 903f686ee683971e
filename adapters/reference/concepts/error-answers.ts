import type { Translation } from "../translation";

export default {
  lacks: (_behaviour, setup) =>
    setup === "boot" ? [] : ["Message", "StackTrace", "BindingErrors"].map((part) => `settings.errorsShow${part}`),
} satisfies Translation<"errorAnswers">;

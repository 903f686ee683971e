import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

export default {
  strategies: (stage, register) => ({
    themeResolvers: register(
      stage.all("themeResolvers"),
      ({ theme }) =>
        () =>
        () =>
          theme,
    ),
  }),
  observations: { theme: ({ request }) => library.STRATEGIES.get(request)?.themeResolver?.(request) },
  lacks: ({ hasThemes }) => (hasThemes ? [] : ["themeResolvers", "observe.theme"]),
} satisfies Translation<"themes">;

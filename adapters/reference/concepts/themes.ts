import * as library from "../../../reference-impl";
import type { Translation } from "../translation";

const themeName = (request: library.Request): string | undefined =>
  library.STRATEGIES.get(request)?.themeResolver?.(request);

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
  registry: (stage) => ({
    themes: Object.fromEntries(stage.all("themes").map(({ name, entries }) => [name, entries])),
  }),
  observations: {
    theme: ({ request }) => themeName(request),
    themeEntry: ({ request }, name) =>
      library.STRATEGIES.get(request)?.themeSource?.(String(themeName(request)))?.[name],
  },
  lacks: ({ hasThemes }) => (hasThemes ? [] : ["themeResolvers", "themes", "observe.theme", "observe.themeEntry"]),
} satisfies Translation<"themes">;

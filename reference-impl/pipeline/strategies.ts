import type { Factory, Registered, Registry, Setup, Strategies } from "../contracts";

type Single = "localeResolver" | "themeResolver" | "themeSource" | "viewNameTranslator" | "flashManager";
type Several = "mappings" | "handlerAdapters" | "exceptionResolvers" | "viewResolvers";

/** What a set-up uses for each kind of strategy of which the registry has none. */
export type Defaults = { [Kind in Single]: Factory<NonNullable<Strategies[Kind]>> } & {
  [Kind in Several]: Factory<Strategies[Kind][number]>[];
};

type Select<T> = (registry: Registry) => Registered<T>[] | undefined;

function registered<T>(registry: Registry | undefined, select: Select<T>): Registered<T>[] {
  return registry ? [...(select(registry) ?? []), ...registered(registry.parent, select)] : [];
}

const orderOf = ({ order = Number.MAX_SAFE_INTEGER }: Registered<unknown>): number => order;

/** Finds each strategy in the registry and its parents: a single one by its well-known name, several by their order. */
export function createStrategies(setup: Setup, defaults: Defaults): Strategies {
  const { registry, settings, behaviour } = setup;

  const named = <T>(name: string, select: Select<T>): T | undefined =>
    registered(registry, select)
      .find((entry) => entry.name === name)
      ?.create(setup);

  const several = <T>(name: string, detectAll = true, select: Select<T>, otherwise: Factory<T>[]): T[] => {
    const found = registered(registry, select)
      .filter((entry) => detectAll || entry.name === name)
      .sort((one, other) => orderOf(one) - orderOf(other));
    return (found.length > 0 ? found.map(({ create }) => create) : otherwise).map((create) => create(setup));
  };

  return {
    ...setup,
    multipartResolver: named("multipartResolver", (from) => from.multipartResolvers),
    localeResolver: named("localeResolver", (from) => from.localeResolvers) ?? defaults.localeResolver(setup),
    themeResolver: behaviour.hasThemes
      ? (named("themeResolver", (from) => from.themeResolvers) ?? defaults.themeResolver(setup))
      : undefined,
    themeSource: behaviour.hasThemes
      ? (named("themeSource", (from) => from.themeSources) ?? defaults.themeSource(setup))
      : undefined,
    mappings: several("handlerMapping", settings.detectAllHandlerMappings, (from) => from.mappings, defaults.mappings),
    handlerAdapters: several(
      "handlerAdapter",
      settings.detectAllHandlerAdapters,
      (from) => from.handlerAdapters,
      defaults.handlerAdapters,
    ),
    exceptionResolvers: several(
      "handlerExceptionResolver",
      settings.detectAllHandlerExceptionResolvers,
      (from) => from.exceptionResolvers,
      defaults.exceptionResolvers,
    ),
    viewNameTranslator:
      named("viewNameTranslator", (from) => from.viewNameTranslators) ?? defaults.viewNameTranslator(setup),
    viewResolvers: several(
      "viewResolver",
      settings.detectAllViewResolvers,
      (from) => from.viewResolvers,
      defaults.viewResolvers,
    ),
    flashManager: named("flashMapManager", (from) => from.flashManagers) ?? defaults.flashManager(setup),
  };
}

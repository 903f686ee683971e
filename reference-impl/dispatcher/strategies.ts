import { declaredStatusResolver } from "../exceptions/declared-status";
import { exceptionHandlerResolver } from "../exceptions/exception-handlers";
import { standardResolver } from "../exceptions/standard";
import { annotationMapping } from "../mapping/annotation-mapping";
import { componentNameMapping } from "../mapping/table-mapping";
import { methodAdapter } from "../methods/adapter";
import { controllerAdapter, requestHandlerAdapter } from "../strategies/adapters";
import { sessionFlashManager } from "../strategies/flash";
import { acceptLanguageResolver } from "../strategies/locale";
import { resourceViewResolver } from "../views/resource-view";
import { pathToViewName } from "../views/view-names";
import type * as Contract from "./contracts";
import type { Factory, Registered, Registry, Setup } from "./options";

/** The nine strategies in use, with what they were built from. */
export interface Strategies extends Setup {
  multipartResolver?: Contract.MultipartResolver;
  localeResolver: Contract.LocaleResolver;
  themeResolver?: Contract.ThemeResolver;
  mappings: Contract.HandlerMapping[];
  handlerAdapters: Contract.HandlerAdapter[];
  exceptionResolvers: Contract.ExceptionResolver[];
  viewNameTranslator: Contract.ViewNameTranslator;
  viewResolvers: Contract.ViewResolver[];
  flashManager: Contract.FlashManager;
}

type Select<T> = (registry: Registry) => Registered<T>[] | undefined;

function registered<T>(registry: Registry | undefined, select: Select<T>): Registered<T>[] {
  return registry ? [...(select(registry) ?? []), ...registered(registry.parent, select)] : [];
}

const orderOf = ({ order = Number.MAX_SAFE_INTEGER }: Registered<unknown>): number => order;

export function createStrategies(setup: Setup): Strategies {
  const { registry, settings, behaviour } = setup;

  const named = <T>(name: string, select: Select<T>): T | undefined =>
    registered(registry, select)
      .find((entry) => entry.name === name)
      ?.create(setup);

  const several = <T>(name: string, detectAll = true, select: Select<T>, defaults: Factory<T>[]): T[] => {
    const found = registered(registry, select)
      .filter((entry) => detectAll || entry.name === name)
      .sort((one, other) => orderOf(one) - orderOf(other));
    return (found.length > 0 ? found.map(({ create }) => create) : defaults).map((create) => create(setup));
  };

  return {
    ...setup,
    multipartResolver: named("multipartResolver", (from) => from.multipartResolvers),
    localeResolver: named("localeResolver", (from) => from.localeResolvers) ?? acceptLanguageResolver(),
    themeResolver: behaviour.hasThemes
      ? (named("themeResolver", (from) => from.themeResolvers) ?? (() => "theme"))
      : undefined,
    mappings: several("handlerMapping", settings.detectAllHandlerMappings, (from) => from.mappings, [
      componentNameMapping(),
      annotationMapping(),
    ]),
    handlerAdapters: several("handlerAdapter", settings.detectAllHandlerAdapters, (from) => from.handlerAdapters, [
      requestHandlerAdapter,
      controllerAdapter,
      methodAdapter,
    ]),
    exceptionResolvers: several(
      "handlerExceptionResolver",
      settings.detectAllHandlerExceptionResolvers,
      (from) => from.exceptionResolvers,
      [exceptionHandlerResolver, declaredStatusResolver, standardResolver],
    ),
    viewNameTranslator: named("viewNameTranslator", (from) => from.viewNameTranslators) ?? pathToViewName(),
    viewResolvers: several("viewResolver", settings.detectAllViewResolvers, (from) => from.viewResolvers, [
      resourceViewResolver(),
    ]),
    flashManager: named("flashMapManager", (from) => from.flashManagers) ?? sessionFlashManager(),
  };
}

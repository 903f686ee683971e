import type { Binding, Request, ScopedAttributes } from "../container";
import type { ExceptionResolver, HandlerAdapter, HandlerMapping, Setup } from "./components";
import type { FlashManager, LocaleResolver, MultipartResolver, ThemeResolver, ThemeSource } from "./preparation";
import type { ViewNameTranslator, ViewResolver } from "./views";

/** The strategies in use, with what they were built from. */
export interface Strategies extends Setup {
  multipartResolver?: MultipartResolver;
  localeResolver: LocaleResolver;
  /** Like the theme source, only in the profiles that have themes. */
  themeResolver?: ThemeResolver;
  themeSource?: ThemeSource;
  mappings: HandlerMapping[];
  handlerAdapters: HandlerAdapter[];
  exceptionResolvers: ExceptionResolver[];
  viewNameTranslator: ViewNameTranslator;
  viewResolvers: ViewResolver[];
  flashManager: FlashManager;
}

export function bindingFor(
  { localeResolver, settings }: Strategies,
  request: Request,
  context?: ScopedAttributes,
): Binding {
  return { context, locale: () => localeResolver.resolve(request), inheritable: settings.threadContextInheritable };
}

import type { Binding, Request, ScopedAttributes } from "../container";
import type { ExceptionResolver } from "./exceptions";
import type { HandlerAdapter, HandlerMapping } from "./handlers";
import type { FlashManager, LocaleResolver, MultipartResolver, ThemeResolver } from "./preparation";
import type { Setup } from "./setup";
import type { ViewNameTranslator, ViewResolver } from "./views";

/** The nine strategies in use, with what they were built from. */
export interface Strategies extends Setup {
  multipartResolver?: MultipartResolver;
  localeResolver: LocaleResolver;
  themeResolver?: ThemeResolver;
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

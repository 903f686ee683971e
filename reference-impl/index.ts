export * from "./container";
export {
  INPUT_FLASH,
  LOOKUP_PATH,
  MATCHED_HANDLER,
  MATCHED_PATTERN,
  OUTPUT_FLASH,
  PATH_VARIABLES,
  STRATEGIES,
} from "./dispatcher/attributes";
export {
  type Binding,
  currentContext,
  currentLocale,
  RequestContext,
  type Scope,
  type ScopedAttributes,
  spawn,
  withBinding,
} from "./dispatcher/context";
export * from "./dispatcher/contracts";
export { createDispatcher, type Dispatcher } from "./dispatcher/dispatcher";
export type * from "./dispatcher/options";
export { checkNotModified, type Validators } from "./dispatcher/preconditions";
export type { Strategies } from "./dispatcher/strategies";
export { type Awaitable, DispatchError, type FailureKind, ServletError, SetupError, WrappedError } from "./errors";
export { declaredStatusResolver } from "./exceptions/declared-status";
export { exceptionHandlerResolver } from "./exceptions/exception-handlers";
export { ViewError } from "./exceptions/resolution";
export { standardResolver } from "./exceptions/standard";
export { annotationMapping } from "./mapping/annotation-mapping";
export type { MappingOptions } from "./mapping/assembly";
export type { CorsMapping, CorsPolicy } from "./mapping/cors";
export { componentNameMapping, type TableOptions, tableMapping } from "./mapping/table-mapping";
export { methodAdapter } from "./methods/adapter";
export type { AsyncInterceptor, Executor } from "./methods/async-work";
export type {
  Argument,
  ArgumentResolver,
  Controller,
  ExceptionHandler,
  Method,
  ObjectType,
  ReturnValueHandler,
  Route,
} from "./methods/declarations";
export type { Invocation } from "./methods/invocation";
export { parameterValues } from "./methods/object-binding";
export { body, DeferredResult, entity, type Timing, task } from "./methods/results";
export { BEHAVIOURS, type Behaviour, type ProfileName } from "./profiles";
export { controllerAdapter, requestHandlerAdapter, servletAdapter } from "./strategies/adapters";
export { sessionFlashManager } from "./strategies/flash";
export { acceptLanguageResolver, sessionLocaleResolver } from "./strategies/locale";
export { type MultipartOptions, multipartFilter, multipartResolver } from "./strategies/uploads";
export { RedirectView } from "./views/redirect-view";
export { ResourceView, resourceViewResolver } from "./views/resource-view";
export { pathToViewName } from "./views/view-names";
